// The HTML document around the viewer and its data.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <span>
#include <string>

namespace pcbx::html {

/// Data for the viewer, which finds it by its id.
struct Block {
    std::string id;
    std::string bytes;
    bool is_json = false;
};

void write_page(const Metadata& metadata, std::span<const Block> blocks, Sink& sink,
                Context& context);

} // namespace pcbx::html
