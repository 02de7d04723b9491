// Writes the model's values as board-json.
#pragma once

#include "members.h"

#include <pcbx/support/json_writer.h>

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace pcbx::board_json {

class Encoder {
public:
    explicit Encoder(Sink& sink) : json_(sink) {}

    void document(const Board& board, bool in_lines);
    void document(const Changes& changes);

    template <typename Value>
    void operator()(std::string_view key, const Value& value) {
        json_.key(key);
        put(value);
    }

private:
    void put(bool value) { json_.boolean(value); }
    void put(std::uint32_t value) { json_.number(value); }
    void put(double value);
    void put(const std::string& value) { json_.string(value); }
    void put(Point value) { pair(value.x, value.y); }
    void put(Size value) { pair(value.width, value.height); }
    void put(const Box& value);
    void put(const Polyline& value) { put(value.points); }
    void put(const Polygon& value) { put(value.rings); }
    void put(const std::vector<Field>& fields);
    void put(const Drawing& value) { shaped(value, value.shape); }
    void put(const Track& value) { shaped(value, value.path); }
    void put(const Part& value);
    void put(NetName<const NetId> net) { put(net_names_[net.id]); }
    void put(LayerName<const LayerId> layer) { put(layer_names_[layer.id]); }
    void put(CornerNames<const std::uint8_t> corners);
    void put(HeightOfPart /*tag*/) { put(part_details_->height); }
    void put(FunctionOfPad of);

    template <typename Value>
    void put(const std::optional<Value>& value) {
        if (value) {
            put(*value);
        } else {
            json_.raw() << "null";
        }
    }
    template <typename Value>
    void put(const std::vector<Value>& values) {
        json_.begin_array();
        for (const Value& value : values) {
            put(value);
        }
        json_.end_array();
    }
    template <typename Value>
    void put(const Value& value) {
        if constexpr (std::is_enum_v<Value>) {
            json_.string(words_of(value).at(static_cast<std::size_t>(value)));
        } else {
            object(value);
        }
    }

    template <typename Value>
    void object(const Value& value) {
        json_.begin_object();
        each_member(*this, value);
        json_.end_object();
    }
    /// The shape's keys stand beside the item's own.
    template <typename Item, typename Shapes>
    void shaped(const Item& item, const Shapes& shape) {
        json_.begin_object();
        json_.key("type").string(shape_words.at(shape.index()));
        each_member(*this, item);
        std::visit([this](const auto& held) { each_member(*this, held); }, shape);
        json_.end_object();
    }
    template <typename Value>
    void section(std::string_view key, const Value& value);
    template <typename Value>
    void list_section(std::string_view key, const std::vector<Value>& values);
    void pair(double first, double second);
    void new_line();

    JsonWriter json_;
    bool in_lines_ = false;
    std::vector<std::string> net_names_;
    std::vector<std::string> layer_names_;
    std::optional<PartDetailsIndex> details_;
    const PartDetails* part_details_ = nullptr; ///< Of the part that is being written.
    std::map<std::string_view, std::string_view> pad_functions_; ///< Likewise.
};

} // namespace pcbx::board_json
