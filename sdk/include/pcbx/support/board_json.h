// The whole model as JSON, which docs/board-json.md describes. Link pcbx::board_json.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>
#include <pcbx/diagnostic.h>

#include <string_view>

namespace pcbx {

inline constexpr int board_json_version = 1;

/// All that a reader can give. Unlike Content::everything, it has no BOM made, which would stand in
/// the way of a later --variant.
inline constexpr Content board_json_content = Content::outer_copper | Content::inner_copper |
                                              Content::nets | Content::other_layers |
                                              Content::details;

/// With a line for each part, track and so on, or else indented throughout.
void write_board_json(const Board& board, Sink& sink, bool indented = false);

/// `text` is UTF-8, and `origin` names it in errors. The board is not validated.
[[nodiscard]] Board read_board_json(std::string_view text, Context& context,
                                    const Place& origin = {});

} // namespace pcbx
