// Standard's shapes other than the part, LIB.
#pragma once

#include "common/board_builder.h"
#include "standard/syntax/record.h"

#include <pcbx/support/json_reader.h>
#include <pcbx/support/svg_path.h>

#include <cstddef>
#include <optional>
#include <string_view>

namespace pcbx::easyeda {

class StandardShapes {
public:
    /// `json` parses the JSON that some shapes hold.
    StandardShapes(BoardBuilder& builder, JsonReader& json)
        : builder_(builder),
          json_(json), paths_{.scale = standard_unit, .context = &builder.context()} {}

    void read(std::string_view shape);

private:
    void read_by_keyword(std::string_view shape);
    [[nodiscard]] std::optional<LayerId> wanted_layer(const StandardRecord& record,
                                                      std::size_t index) const;
    [[nodiscard]] Polygon area_of(std::string_view path) const;

    void track(const StandardRecord& record);
    void arc(const StandardRecord& record);
    void circle(const StandardRecord& record);
    void rectangle(const StandardRecord& record);
    void region(const StandardRecord& record);
    void text(const StandardRecord& record);
    void measurement(const StandardRecord& record, std::size_t width_index);
    void copper_area(const StandardRecord& record);
    void plane(std::string_view shape);
    void artwork(std::string_view object);
    void artwork_node(JsonNode node, LayerId id);

    BoardBuilder& builder_;
    JsonReader& json_;
    SvgPathSettings paths_;
};

} // namespace pcbx::easyeda
