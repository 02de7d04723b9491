#pragma once

#include "ibom_json/document.h"

#include <pcbx/context.h>

#include <functional>

namespace pcbx::ibom_json {

/// Has `write` fill one JSON object, by the options in options.h, and reports missing glyphs.
void write_document(const Board& board, Sink& sink, Context& context,
                    const std::function<void(Document&)>& write);

/// The members from `edges_bbox` to `nets`, into an open object.
void write_board_members(Document& document);

} // namespace pcbx::ibom_json
