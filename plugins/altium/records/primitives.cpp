#include "records/primitives.h"

#include <pcbx/support/encoding.h>
#include <pcbx/support/geometry.h>

#include <algorithm>
#include <cmath>

namespace pcbx::altium {
namespace {

enum class RecordType : std::uint8_t {
    arc = 1,
    pad = 2,
    via = 3,
    track = 4,
    text = 5,
    fill = 6,
    region = 11,
    body = 12,
};

/// Millimetres in Altium's unit, a ten-thousandth of a mil.
constexpr double binary_unit = 2.54e-6;

double length_at(const Bytes& block, std::size_t at) {
    return block.get<std::int32_t>(at) * binary_unit;
}
Point point_in(const Bytes& block, std::size_t at) {
    return {length_at(block, at), -length_at(block, at + 4)};
}
Size size_at(const Bytes& block, std::size_t at) {
    return {std::abs(length_at(block, at)), std::abs(length_at(block, at + 4))};
}

double real_at(const Bytes& block, std::size_t at) {
    const auto value = block.get<double>(at);
    if (!(std::abs(value) < 1e10)) {
        block.fail("a number is out of range", at);
    }
    return value;
}

std::string short_string(const Bytes& block) {
    return block.empty() ? "" : to_utf8(block.view().substr(1, block.byte(0)));
}

Ring take_ring(Bytes& rest) {
    constexpr std::size_t vertex_size = 16;
    const Bytes vertices = rest.take(rest.take_count() * vertex_size);
    Ring ring;
    ring.reserve(vertices.size() / vertex_size);
    for (std::size_t at = 0; at < vertices.size(); at += vertex_size) {
        ring.push_back(
            {real_at(vertices, at) * binary_unit, -real_at(vertices, at + 8) * binary_unit});
    }
    if (ring.size() > 1 && ring.front() == ring.back()) {
        ring.pop_back();
    }
    return ring;
}

/// The last block of a pad is there only if the pad needs it. Its lists have an item for each of
/// the 32 signal layers.
void read_pad_extension(const Bytes& block, PadRecord& pad) {
    pad.hole_kind = block.byte(262);
    pad.hole_length = length_at(block, 263);
    pad.hole_angle = real_at(block, 267);
    constexpr std::array<std::size_t, 3> layers{0, 1, 31};
    for (std::size_t i = 0; i < layers.size(); ++i) {
        PadLevel& level = pad.levels.at(i);
        const std::size_t n = layers.at(i);
        level.offset = {length_at(block, 275 + 4 * n), -length_at(block, 403 + 4 * n)};
        if (level.shape == PadShape::round && PadShape{block.byte(532 + n)} == PadShape::rounded) {
            level.shape = PadShape::rounded;
            level.corner_percent = block.byte(564 + n);
        }
    }
}

class PrimitiveReader {
public:
    PrimitiveReader(const WideStrings& wide_strings, Document& document, Context& context)
        : wide_strings_(wide_strings), document_(document), context_(context),
          first_pad_(document.is_library ? document.pads.size() : 0) {}

    void read_record(Bytes& stream) {
        const Bytes type = stream.take(1);
        switch (RecordType{type.byte(0)}) {
        case RecordType::arc: return read_arc(stream.take_block());
        case RecordType::pad: return read_pad(stream);
        case RecordType::via: return read_via(stream.take_block());
        case RecordType::track: return read_track(stream.take_block());
        case RecordType::text: return read_text(stream);
        case RecordType::fill: return read_fill(stream.take_block());
        case RecordType::region: return read_region(stream.take_block(), false);
        case RecordType::body: return read_region(stream.take_block(), true);
        }
        type.fail(fmt::format("{} is not a type of record", type.byte(0)));
    }

private:
    static Index index_at(const Bytes& block, std::size_t at, std::size_t count, const char* what) {
        const auto index = block.get<std::uint16_t>(at);
        if (index == 0xFFFF) {
            return no_index;
        }
        if (index >= count) {
            block.fail(fmt::format("there is no {} {}: the board has {}", what, index, count), at);
        }
        return index;
    }

    /// `layer_id_at` is where later releases tell mechanical layers above 16 apart.
    [[nodiscard]] Header header(const Bytes& block, std::size_t layer_id_at = 0) const {
        Header result{.layer = block.byte(0), .keep_out = block.byte(2) == 2};
        if (result.layer == layer::mechanical(16) && layer_id_at != 0 &&
            block.size() >= layer_id_at + 4) {
            result.layer = layer::from_id(block.get<std::uint32_t>(layer_id_at), result.layer);
        }
        if (result.keep_out && layer_id_at != 0 && block.size() > layer_id_at + 4) {
            result.lets_pours_in = allows_copper(block.byte(layer_id_at + 4));
        }
        if (document_.is_library) {
            result.component = static_cast<Index>(document_.components.size() - 1);
            return result;
        }
        if (const auto net = block.get<std::uint16_t>(3); net < document_.nets.size()) {
            result.net = net;
        } else if (net != 0xFFFF) {
            document_.unknown.add("an object names a net that does not exist, so it has none",
                                  [place = block.place_of(3)] { return place; });
        }
        result.component = index_at(block, 7, document_.components.size(), "component");
        // Numbers past the pours are markers, such as that of a plane's pull-back.
        if (const auto pour = block.get<std::uint16_t>(5); pour < document_.pours.size()) {
            result.pour = pour;
        }
        return result;
    }

    void read_track(const Bytes& block) {
        document_.figures.push_back({header(block, 41),
                                     Segment{point_in(block, 13), point_in(block, 21)},
                                     std::abs(length_at(block, 29))});
    }

    void read_arc(const Bytes& block) {
        document_.figures.push_back({header(block, 52),
                                     arc_from(point_in(block, 13), length_at(block, 21),
                                              real_at(block, 25), real_at(block, 33)),
                                     std::abs(length_at(block, 41))});
    }

    void read_fill(const Bytes& block) {
        document_.figures.push_back(
            {header(block, 42),
             turned_rectangle(point_in(block, 13), point_in(block, 21), real_at(block, 29))});
    }

    void read_region(const Bytes& block, bool is_body) {
        Figure figure{.header = header(block), .purpose = Purpose::body};
        Bytes rest = block;
        rest.take(18);
        const Bytes text = rest.take_block();
        const bool may_be_higher_layer = figure.header.layer == layer::mechanical(16);
        if (!is_body || may_be_higher_layer || includes(context_.needed(), Content::details)) {
            const Properties properties(text);
            if (const LayerNumber named = layer::from_keyword(properties.word("V7_LAYER"));
                may_be_higher_layer && named != 0) {
                figure.header.layer = named;
            }
            figure.purpose = is_body ? Purpose::body : region_purpose(properties, document_);
            figure.header.lets_pours_in =
                allows_copper(kind_in(properties, "KEEPOUTRESTRIC", document_));
            note_body_height(properties, figure.header.component, document_);
            figure.pad = region_pad(properties, first_pad_);
        }
        Polygon area;
        add_outline(area, take_ring(rest));
        for (auto holes = block.get<std::uint16_t>(14); holes > 0 && !is_body; --holes) {
            add_hole(area, take_ring(rest));
        }
        figure.shape = std::move(area);
        document_.figures.push_back(std::move(figure));
    }

    void read_via(const Bytes& block) {
        document_.vias.push_back({.header = header(block),
                                  .via = {.position = point_in(block, 13),
                                          .diameter = std::abs(length_at(block, 21)),
                                          .drill = std::abs(length_at(block, 25)),
                                          .tented_front = (block.byte(1) & 0x20U) != 0,
                                          .tented_back = (block.byte(1) & 0x40U) != 0},
                                  .from = block.byte(29),
                                  .to = block.byte(30)});
    }

    void read_pad(Bytes& stream) {
        std::array<Bytes, 6> blocks;
        std::ranges::generate(blocks, [&stream] { return stream.take_block(); });
        const Bytes& block = blocks[4];
        PadRecord pad{.header = header(block, 114),
                      .name = short_string(blocks[0]),
                      .position = point_in(block, 13),
                      .angle = real_at(block, 52),
                      .plated = block.flag(60),
                      .hole_size = length_at(block, 45)};
        for (std::size_t i = 0; i < pad.levels.size(); ++i) {
            pad.levels.at(i) = {PadShape{block.byte(49 + i)}, size_at(block, 21 + 8 * i)};
        }
        if (const int shape = block.byte(49); (shape < 1 || shape > 3) && shape < 9) {
            document_.unknown.add("a pad has an unknown shape, and is drawn as a rectangle",
                                  [place = block.place_of(49)] { return place; });
        }
        if (!blocks[5].empty()) {
            read_pad_extension(blocks[5], pad);
        }
        if (const bool is_stacked = block.flag(62); !is_stacked) {
            pad.levels[1] = pad.levels[2] = pad.levels[0];
        }
        document_.pads.push_back(std::move(pad));
    }

    void read_text(Bytes& stream) {
        const Bytes block = stream.take_block();
        TextRecord text{.header = header(block, 226),
                        .content = short_string(stream.take_block()),
                        .position = point_in(block, 13),
                        .angle = real_at(block, 27),
                        .height = length_at(block, 21),
                        .pen = std::abs(length_at(block, 36)),
                        .stroke_font = block.get<std::uint16_t>(25),
                        .mirrored = block.flag(35)};
        if (block.size() >= 42 && (block.flag(40) || block.flag(41))) {
            text.role = block.flag(41) ? TextRole::reference : TextRole::value;
        }
        if (block.size() >= 123) {
            text.kind = TextKind{block.byte(43)};
            if (text.kind == TextKind::true_type) {
                text.font = from_utf16(block.slice(46, 64).view());
                text.font.resize(std::min(text.font.size(), text.font.find('\0')));
            }
            text.bold = block.flag(44);
            text.italic = block.flag(45);
            text.inverted =
                block.flag(110) && (text.kind != TextKind::stroke || block.size() > 240);
            text.margin = length_at(block, 111);
            if (const auto wide = wide_strings_.find(block.get<std::uint32_t>(115));
                wide != wide_strings_.end()) {
                context_.charge_geometry(wide->second.size());
                text.content = wide->second;
            }
        }
        if (block.size() >= 137) {
            // Before there were frames, only inverted text could be given a rectangle.
            const bool knows_frames = block.size() >= 232;
            text.framed = knows_frames ? block.flag(230) : text.inverted && block.flag(123);
            if (knows_frames || text.framed) {
                text.box = size_at(block, 124);
            }
            text.justification = block.byte(132);
            if (knows_frames ? block.flag(231) : text.framed) {
                text.margin = 0;
                text.offset = length_at(block, 133);
            }
        }
        document_.texts.push_back(std::move(text));
    }

    const WideStrings& wide_strings_;
    Document& document_;
    Context& context_;
    std::size_t first_pad_;
};

} // namespace

void read_primitives(Bytes stream, const WideStrings& wide_strings, Document& document,
                     Context& context) {
    PrimitiveReader reader(wide_strings, document, context);
    while (!stream.empty()) {
        reader.read_record(stream);
    }
}

} // namespace pcbx::altium
