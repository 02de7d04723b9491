// The state of one file being read, and the values that all its parts are made of.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>
#include <pcbx/support/building.h>
#include <pcbx/support/json_reader.h>
#include <pcbx/support/svg_path.h>

#include <cstddef>
#include <map>
#include <string>
#include <string_view>

namespace pcbx::generic_json {

/// Lengths come out in millimetres.
class Reading {
public:
    /// Gives the board, which has no layers yet, those that the format has.
    Reading(Board& board, Context& context, double millimetres_in_unit);

    [[nodiscard]] Board& board() const { return board_; }
    [[nodiscard]] Context& context() const { return context_; }
    [[nodiscard]] LayerId layer(LayerRole role, Side side) const;

    [[nodiscard]] double length(JsonNode node) const;
    /// Never negative, and 0 if the member is missing.
    [[nodiscard]] double size(JsonNode object, std::string_view name) const;
    [[nodiscard]] Point point(JsonNode node) const { return {length(node[0]), length(node[1])}; }
    /// Of `radius`, `startangle` and `endangle`, which run clockwise.
    [[nodiscard]] Arc arc(JsonNode object, std::string_view centre_name) const;
    [[nodiscard]] std::vector<Ring> rings(JsonNode polygons) const;
    /// Of `svgpath` or else `polygons`, under `fillrule`.
    [[nodiscard]] Polygon area(JsonNode object) const;
    [[nodiscard]] std::vector<Subpath> subpaths(JsonNode path) const;
    [[nodiscard]] std::vector<PathPiece> pieces(JsonNode path) const;
    NetId net(JsonNode object) { return net_named(object.text_or("net", "")); }
    NetId net_named(std::string_view name) { return nets_.id_of(name); }

    /// Counts something that is passed over. `kind` is such as "drawing(s) of an unknown type".
    void skip(const std::string& kind, std::string_view example);
    void report_skipped() const;

private:
    struct Skipped {
        std::size_t count = 0;
        std::string first;
    };

    Board& board_;
    Context& context_;
    double scale_;
    NetTable nets_;
    std::map<std::string, Skipped> skipped_;
};

/// Of "F" or "B".
[[nodiscard]] Side side_of(JsonNode letter);
/// In (-360, 360); 0 if the object has no `angle`.
[[nodiscard]] double angle_in(JsonNode object);

} // namespace pcbx::generic_json
