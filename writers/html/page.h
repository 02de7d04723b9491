// The HTML document around the viewer and its data.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <string_view>

namespace pcbx::html {

void write_page(const Metadata& metadata, std::string_view facts, std::string_view geometry,
                Sink& sink, Context& context);

} // namespace pcbx::html
