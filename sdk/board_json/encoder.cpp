#include "encoder.h"

#include "unique_names.h"

#include <pcbx/support/board_json.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <functional>
#include <iterator>

namespace pcbx {
namespace board_json {
namespace {

template <typename Item, typename Name>
std::vector<std::string> unique_names_of(const std::vector<Item>& items, Name name) {
    std::vector<std::string_view> names;
    names.reserve(items.size());
    for (const Item& item : items) {
        names.emplace_back(std::invoke(name, item));
    }
    return unique_names(names);
}

/// Whether print_number, which is the quicker, loses nothing of it.
bool has_six_decimals(double value) {
    const double size = std::abs(value);
    return size < 1e9 && std::floor(size * 1e6 + 0.5) / 1e6 == size;
}

} // namespace

void Encoder::put(double value) {
    if (value == 0 && std::signbit(value)) {
        json_.raw() << "-0.0"; // Most languages take -0 for the integer 0.
    } else if (has_six_decimals(value) || !std::isfinite(value)) {
        json_.number(value);
    } else {
        std::array<char, max_number_length> digits{};
        char* const first = digits.data();
        json_.raw() << std::string_view(first,
                                        std::to_chars(first, first + digits.size(), value).ptr);
    }
}

void Encoder::pair(double first, double second) {
    json_.begin_array();
    put(first);
    put(second);
    json_.end_array();
}

void Encoder::put(const Box& value) {
    if (value.empty()) {
        json_.raw() << "null";
    } else {
        object(value);
    }
}

void Encoder::put(const std::vector<Field>& fields) {
    const std::vector<std::string> names = unique_names_of(fields, &Field::name);
    json_.begin_object();
    for (std::size_t index = 0; index < fields.size(); ++index) {
        json_.escaped_key(names[index]).string(fields[index].value);
    }
    json_.end_object();
}

void Encoder::put(const Part& value) {
    part_details_ = &details_->of(value);
    pad_functions_.clear();
    for (const Field& pad : part_details_->pad_functions) {
        pad_functions_.emplace(pad.name, pad.value);
    }
    object(value);
}

void Encoder::put(FunctionOfPad of) {
    const auto found = pad_functions_.find(of.pad.number);
    json_.string(found != pad_functions_.end() ? found->second : "");
}

void Encoder::put(CornerNames<const std::uint8_t> corners) {
    json_.begin_array();
    for (std::size_t bit = 0; bit < corner_words.size(); ++bit) {
        if ((corners.bits & (1U << bit)) != 0) {
            json_.string(corner_words.at(bit));
        }
    }
    json_.end_array();
}

void Encoder::new_line() {
    if (in_lines_) {
        json_.new_line();
    }
}

template <typename Value>
void Encoder::section(std::string_view key, const Value& value) {
    new_line();
    (*this)(key, value);
}

template <typename Value>
void Encoder::list_section(std::string_view key, const std::vector<Value>& values) {
    new_line();
    json_.key(key).begin_array();
    for (const Value& value : values) {
        new_line();
        put(value);
    }
    json_.end_array();
}

void Encoder::document(const Board& board, bool in_lines) {
    in_lines_ = in_lines;
    details_.emplace(board);
    net_names_ = unique_names_of(board.nets, std::identity());
    layer_names_ = unique_names_of(board.layers, &Layer::name);
    std::vector<Layer> layers = board.layers;
    for (std::size_t id = 0; id < layers.size(); ++id) {
        layers[id].name = layer_names_[id];
    }
    std::vector<Field> extras;
    std::ranges::remove_copy_if(board.extras, std::back_inserter(extras), holds_details);

    json_.begin_object();
    json_.key(version_key).number(board_json_version);
    section("unit", board.unit);
    section("metadata", board.metadata);
    section("drill_origin", board.drill_origin);
    const BoardDetails details = board_details(board);
    each_member(*this, details);
    list_section("layers", layers);
    list_section("nets", std::vector(net_names_.begin() + 1, net_names_.end()));
    list_section("parts", board.parts);
    list_section("drawings", board.drawings);
    list_section("tracks", board.tracks);
    list_section("vias", board.vias);
    list_section("zones", board.zones);
    list_section("variants", board.variants);
    section("bom", board.bom);
    section("extras", extras);
    json_.end_object();
    json_.flush();
}

void Encoder::document(const Changes& changes) {
    object(changes);
    json_.flush();
}

} // namespace board_json

void write_board_json(const Board& board, Sink& sink, bool indented) {
    if (indented) {
        IndentingSink indenting(sink);
        board_json::Encoder(indenting).document(board, false);
    } else {
        board_json::Encoder(sink).document(board, true);
    }
    sink.write("\n");
}

} // namespace pcbx
