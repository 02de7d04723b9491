#include <pcbx/support/building.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <utility>

namespace pcbx {
namespace {

std::uint64_t ring_bytes(const Polygon& polygon) {
    std::uint64_t bytes = 0;
    for (const Ring& ring : polygon.rings) {
        bytes += sizeof(Ring) + ring.size() * sizeof(Point);
    }
    return bytes;
}

} // namespace

NetTable::NetTable(std::vector<std::string>& nets) : nets_(&nets) {
    for (std::size_t id = 0; id < nets.size(); ++id) {
        ids_.emplace(nets[id], static_cast<NetId>(id));
    }
}

NetId NetTable::id_of(std::string_view name) {
    if (const auto known = ids_.find(name); known != ids_.end()) {
        return known->second;
    }
    // Writers repeat the name for every track.
    constexpr std::size_t longest_name = 1000;
    if (name.size() > longest_name) {
        throw Error("the name of a net is longer than " + std::to_string(longest_name) +
                    " bytes: '" + to_utf8(name.substr(0, 40)) + "...'");
    }
    const auto id = static_cast<NetId>(nets_->size());
    ids_.emplace(nets_->emplace_back(name), id);
    return id;
}

LayerId add_layer(Board& board, std::string name, LayerRole role, Side side) {
    board.layers.push_back({std::move(name), role, side});
    return static_cast<LayerId>(board.layers.size() - 1);
}

void set_field(std::vector<Field>& fields, std::string_view name, std::string value) {
    if (const auto field = std::ranges::find(fields, name, &Field::name); field != fields.end()) {
        field->value = std::move(value);
    } else {
        fields.push_back({std::string(name), std::move(value)});
    }
}

const std::string* find_field(const std::vector<Field>& fields, std::string_view name) {
    const auto field = std::ranges::find(fields, name, &Field::name);
    return field == fields.end() ? nullptr : &field->value;
}

void mark_first_pin(Part& part) {
    constexpr std::array<std::string_view, 5> usual{"1", "A", "A1", "P1", "PAD1"};
    const auto has = [&](std::string_view number) {
        return std::ranges::find(part.pads, number, &Pad::number) != part.pads.end();
    };
    const auto is_in_row_a = [](const Pad& pad) {
        return pad.number.size() > 1 && pad.number[0] == 'A' && is_digit(pad.number[1]);
    };
    // In a grid of balls that lacks A1, P1 is only the start of another row.
    const auto* const named = std::ranges::find_if(usual, [&](std::string_view number) {
        return has(number) && (number != "P1" || std::ranges::none_of(part.pads, is_in_row_a));
    });
    if (part.pads.empty()) {
        return;
    }
    const std::string_view first =
        named != usual.end()
            ? *named
            : std::string_view(
                  std::ranges::min_element(part.pads, natural_less, &Pad::number)->number);
    for (Pad& pad : part.pads) {
        pad.first_pin = pad.number == first;
    }
}

Mounting mounting_from_pads(const Part& part) {
    const auto is_pin = [](const Pad& pad) { return pad.hole && pad.hole->plated; };
    const auto surface = std::ranges::count_if(part.pads, [](const Pad& pad) { return !pad.hole; });
    if (surface == 0) {
        return std::ranges::any_of(part.pads, is_pin) ? Mounting::through_hole
                                                      : Mounting::unspecified;
    }
    std::set<std::string_view> numbers;
    const auto pins = std::ranges::count_if(part.pads, [&](const Pad& pad) {
        return is_pin(pad) && (pad.number.empty() || numbers.insert(pad.number).second);
    });
    return surface > pins ? Mounting::surface : Mounting::through_hole;
}

bool needs_drawings_on(const Layer& layer, Content content) {
    switch (layer.role) {
    case LayerRole::silkscreen:
    case LayerRole::fabrication:
    case LayerRole::outline: return true;
    case LayerRole::copper:
        return layer.side != Side::inner ||
               includes(content, Content::inner_copper | Content::other_layers);
    default: return includes(content, Content::other_layers);
    }
}

std::uint64_t geometry_bytes(const Drawing& drawing) {
    std::uint64_t bytes = sizeof(Drawing);
    if (const auto* line = std::get_if<Polyline>(&drawing.shape)) {
        bytes += line->points.size() * sizeof(Point);
    } else if (const auto* polygon = std::get_if<Polygon>(&drawing.shape)) {
        bytes += ring_bytes(*polygon);
    } else if (const auto* text = std::get_if<Text>(&drawing.shape)) {
        // A writer may turn every character into about this many points.
        constexpr std::uint64_t points_per_character = 16;
        bytes += text->content.size() * points_per_character * sizeof(Point);
        bytes += ring_bytes(text->outline);
        for (const Polyline& stroke : text->strokes) {
            bytes += sizeof(Polyline) + stroke.points.size() * sizeof(Point);
        }
    }
    return bytes;
}

std::uint64_t geometry_bytes(const Part& part) {
    std::uint64_t bytes = sizeof(Part) + part.value.size() + part.footprint.size();
    for (const Field& field : part.fields) {
        bytes += sizeof(Field) + field.name.size() + field.value.size();
    }
    for (const Pad& pad : part.pads) {
        bytes += sizeof(Pad) + pad.number.size();
        for (const Land& land : pad.lands) {
            bytes += sizeof(Land) + ring_bytes(land.outline);
        }
    }
    for (const Drawing& drawing : part.drawings) {
        bytes += geometry_bytes(drawing);
    }
    return bytes;
}

void apply_change(Part& part, const PartChange& change) {
    part.fitted = change.fitted.value_or(part.fitted);
    part.in_bom = change.in_bom.value_or(part.in_bom);
    part.in_placement = change.in_placement.value_or(part.in_placement);
    part.value = change.value.value_or(part.value);
    // set_field for each would take quadratic time.
    std::map<std::string, std::size_t> places;
    for (std::size_t place = 0; !change.fields.empty() && place < part.fields.size(); ++place) {
        places.emplace(part.fields[place].name, place);
    }
    for (const Field& field : change.fields) {
        const auto [entry, is_new] = places.emplace(field.name, part.fields.size());
        (is_new ? part.fields.emplace_back() : part.fields[entry->second]) = field;
    }
}

} // namespace pcbx
