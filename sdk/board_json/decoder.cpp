#include "decoder.h"

#include "unique_names.h"

#include <pcbx/support/board_json.h>
#include <pcbx/support/bounds.h>
#include <pcbx/support/building.h>
#include <pcbx/support/numbers.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <iterator>
#include <variant>

namespace pcbx {
namespace board_json {
namespace {

template <typename Shapes, std::size_t Index = 0>
void make_alternative(Shapes& shape, std::size_t index) {
    if (index == Index) {
        shape.template emplace<Index>();
    } else if constexpr (Index + 1 < std::variant_size_v<Shapes>) {
        make_alternative<Shapes, Index + 1>(shape, index);
    }
}

/// A row names a part in a few bytes, for which a table prints all its cells.
void charge_for_rows(const Board& board, Context& context) {
    const Bom& bom = *board.bom;
    std::vector<std::uint8_t> uses(std::min(board.parts.size(), bom.cells.size()));
    for (const std::vector<BomRow>* rows : {&bom.both, &bom.front, &bom.back}) {
        std::ranges::fill(uses, 0);
        for (const BomRow& row : *rows) {
            for (const PartId id : row) {
                if (id < uses.size() && std::exchange(uses[id], 1) != 0) {
                    std::uint64_t bytes = geometry_bytes(board.parts[id]);
                    for (const std::string& cell : bom.cells[id]) {
                        bytes += sizeof(std::string) + cell.size();
                    }
                    context.charge_geometry(bytes + board.parts[id].reference.size());
                }
            }
        }
    }
}

} // namespace

std::size_t Decoder::one_of(std::span<const std::string_view> words) {
    const std::string_view word = cursor_.text();
    const auto found = std::ranges::find(words, word);
    if (found == words.end()) {
        cursor_.fail("expected one of " +
                     joined(std::vector<std::string>(words.begin(), words.end()), ", ") +
                     ", found '" + std::string(word) + "'");
    }
    return static_cast<std::size_t>(found - words.begin());
}

/// The type says what the other keys mean, and a filter may have sorted it to the end.
std::size_t Decoder::type_ahead(std::span<const std::string_view> words) {
    const std::size_t start = cursor_.offset();
    if (!cursor_.find_member("type")) {
        cursor_.fail("the key 'type' is missing");
    }
    std::size_t index = 0;
    cursor_.within("type", [&] { index = one_of(words); });
    cursor_.seek(start);
    return index;
}

void Decoder::require(LayerId layer, std::string_view key) const {
    if (layer == no_layer) {
        cursor_.fail("the key '" + std::string(key) + "' is missing");
    }
}

/// "{}" makes a whole part. What is spelled out is already bounded by the size of the input.
void Decoder::charge_unspelled(std::size_t bytes, std::size_t start) {
    constexpr std::size_t free_bytes_per_character = 4;
    const std::size_t free = (cursor_.offset() - start) * free_bytes_per_character;
    if (bytes > free) {
        context_->charge_geometry(bytes - free);
    }
}

template <typename Item, typename Shapes>
void Decoder::shaped(Item& item, Shapes& shape) {
    make_alternative(shape, type_ahead(std::span(shape_words).first(std::variant_size_v<Shapes>)));
    item.layer = no_layer;
    object([&](Offer& offer) {
        each_member(offer, item);
        std::visit([&](auto& held) { each_member(offer, held); }, shape);
    });
    require(item.layer, "layer");
}

void Decoder::take(std::vector<Field>& fields) {
    fields.clear();
    cursor_.members([&](std::string_view key) {
        const std::string name = plain_name(key);
        if (!cursor_.null()) {
            cursor_.within(name, [&] { fields.push_back({name, std::string(cursor_.text())}); });
        }
    });
}

void Decoder::take(Drawing& value) {
    shaped(value, value.shape);
    if (const auto* text = std::get_if<Text>(&value.shape);
        text != nullptr && text->strokes.empty() && text->outline.rings.empty()) {
        context_->charge_geometry(geometry_bytes(value));
    }
}

void Decoder::take(Track& value) { shaped(value, value.path); }

void Decoder::take(Via& value) {
    value.first_layer = value.last_layer = no_layer;
    take<Via>(value);
    require(value.first_layer, "first_layer");
    require(value.last_layer, "last_layer");
}

void Decoder::take(Zone& value) {
    value.layer = no_layer;
    take<Zone>(value);
    require(value.layer, "layer");
}

void Decoder::take(Pad& value) {
    pad_function_.clear();
    take<Pad>(value);
    if (!pad_function_.empty()) {
        part_details_.pad_functions.push_back({value.number, pad_function_});
    }
}

void Decoder::take(Part& value) {
    part_details_ = {};
    take<Part>(value);
    if (value.side != Side::front && value.side != Side::back) {
        cursor_.fail("a part cannot have a side other than the front or the back");
    }
    if (value.bounds.empty()) {
        value.bounds = fitted_bounds(value);
    }
    add_part_details(board_, value, part_details_);
}

void Decoder::take(NetName<NetId> net) {
    name_ = cursor_.text();
    const auto [entry, is_new] =
        net_ids_.try_emplace(name_, static_cast<NetId>(board_.nets.size()));
    if (is_new) {
        board_.nets.push_back(plain_name(name_));
    }
    net.id = entry->second;
}

void Decoder::take(LayerName<LayerId> layer) {
    name_ = cursor_.text();
    const auto found = layer_ids_.find(name_);
    if (found == layer_ids_.end()) {
        cursor_.fail("there is no '" + plain_name(name_) + "' among the layers");
    }
    layer.id = found->second;
}

void Decoder::take(CornerNames<std::uint8_t> corners) {
    cursor_.items([&] { corners.bits |= static_cast<std::uint8_t>(1U << one_of(corner_words)); });
}

void Decoder::take_layers() {
    take(board_.layers);
    for (LayerId id = 0; id < board_.layers.size(); ++id) {
        std::string& name = board_.layers[id].name;
        if (!layer_ids_.try_emplace(name, id).second) {
            cursor_.fail("two layers are named '" + plain_name(name) + "'");
        }
        name = plain_name(name);
    }
}

void Decoder::take_nets() {
    NetId id = no_net;
    cursor_.items([&] { take(net_name(id)); });
}

void Decoder::take_version() {
    const std::uint32_t version = cursor_.whole_number();
    if (version > board_json_version) {
        cursor_.fail("board-json version " + std::to_string(version) +
                     " is newer than this release reads, which is " +
                     std::to_string(board_json_version) + "; update pcb-extract");
    }
    if (version == 0) {
        cursor_.fail("there is no board-json version 0");
    }
}

Board Decoder::board() && {
    // These come first in what we write, so looking for them costs nothing then.
    const auto ahead = [&](std::string_view key, void (Decoder::*take_it)()) {
        cursor_.seek(0);
        const bool found = cursor_.find_member(key) && !cursor_.null();
        if (found) {
            cursor_.within(key, [&] { (this->*take_it)(); });
        }
        cursor_.seek(0);
        return found;
    };
    if (!ahead(version_key, &Decoder::take_version)) {
        cursor_.fail("this is not board-json: the key '" + std::string(version_key) +
                     "' is missing");
    }
    ahead("layers", &Decoder::take_layers);
    ahead("nets", &Decoder::take_nets);

    BoardDetails details;
    std::vector<Field> extras;
    object([&](Offer& offer) {
        offer("unit", board_.unit);
        offer("metadata", board_.metadata);
        offer("drill_origin", board_.drill_origin);
        each_member(offer, details);
        offer("parts", board_.parts);
        offer("drawings", board_.drawings);
        offer("tracks", board_.tracks);
        offer("vias", board_.vias);
        offer("zones", board_.zones);
        offer("variants", board_.variants);
        offer("bom", board_.bom);
        offer("extras", extras);
    });
    cursor_.expect_end();
    set_board_details(board_, details);
    std::ranges::move(extras, std::back_inserter(board_.extras));
    if (board_.bom) {
        charge_for_rows(board_, *context_);
    }
    return std::move(board_);
}

Changes Decoder::changes() && {
    Changes result;
    take(result);
    cursor_.expect_end();
    return result;
}

} // namespace board_json

Board read_board_json(std::string_view text, Context& context, const Place& origin) {
    return board_json::Decoder(text, context, origin).board();
}

} // namespace pcbx
