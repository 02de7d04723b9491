#include "binary/shapes.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/strings.h>

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

namespace pcbx::eagle::binary {
namespace {

/// With Y up, as in the file.
struct Stretch {
    Point start;
    Point end;
    std::optional<Point> centre;
};

/// An arc at any angle packs five numbers of three bytes and their signs: its ends, and one
/// coordinate of its centre.
Stretch packed_arc(const Record& record) {
    const auto value = [&](std::uint32_t low_bytes, unsigned index) {
        const bool negative = (record.byte(19) >> index & 1U) != 0;
        return (static_cast<double>(low_bytes) - (negative ? 1 << 24 : 0)) / 1e4;
    };
    const auto end_value = [&](unsigned index) {
        return value(record.unsigned_at(std::size_t{4} * index, 3), index);
    };
    const double known = value(record.byte(7) | record.byte(11) << 8U | record.byte(15) << 16U, 0);
    Stretch arc{{end_value(1), end_value(2)}, {end_value(3), end_value(4)}};
    const Point middle = midpoint(arc.start, arc.end);
    const Point chord = arc.end - arc.start;
    if (std::abs(chord.x) + 1e-9 < std::abs(chord.y)) {
        arc.centre = {known, middle.y + (middle.x - known) * chord.x / chord.y};
    } else if (chord.x != 0) {
        arc.centre = {middle.x + (middle.y - known) * chord.y / chord.x, known};
    }
    return arc;
}

Stretch stretch_of(const Record& record) {
    // Forms 1 to 4 are quarter circles and 5 to 8 halves. A wire has them from 0x78 on.
    const bool wire = record.kind() == Kind::wire;
    if (record.byte(23) == (wire ? 0x81 : 0)) {
        return packed_arc(record);
    }
    const int form = static_cast<int>(record.byte(23)) - (wire ? 0x77 : 0);
    Stretch stretch{{record.length_at(4), record.length_at(8)},
                    {record.length_at(12), record.length_at(16)}};
    Box box{stretch.start, stretch.start};
    extend(box, stretch.end);
    if (form >= 1 && form <= 4) {
        stretch.centre = corners(box)[form - 1];
    } else if (form >= 5 && form <= 8) {
        stretch.centre = midpoint(stretch.start, stretch.end);
    }
    return stretch;
}

void set_curve(const Record& record, const Stretch& stretch, Tag tag) {
    if (!stretch.centre || stretch.start == stretch.end) {
        return;
    }
    const Point from = stretch.start - *stretch.centre;
    const Point to = stretch.end - *stretch.centre;
    const double sweep = normalised_angle(to_degrees(std::atan2(cross(from, to), dot(from, to))));
    const bool anticlockwise = (record.byte(22) & 0x20U) != 0;
    tag.set("curve", anticlockwise ? sweep : sweep - 360);
}

void add_wire(const Record& record, Tag parent) {
    const Stretch stretch = stretch_of(record);
    Tag wire = add_for(record, "wire", parent);
    wire.set("x1", stretch.start.x).set("y1", stretch.start.y);
    wire.set("x2", stretch.end.x).set("y2", stretch.end.y);
    wire.set("width", record.size_at(20)).set("layer", record.byte(3));
    set_curve(record, stretch, wire);
    if (stretch.centre && (record.byte(22) & 0x10U) != 0) {
        wire.set("cap", "flat");
    }
}

void add_polygon(const Record& record, Records edges, Tag parent) {
    const unsigned flags = record.byte(19);
    Tag polygon = add_for(record, "polygon", parent);
    polygon.set("width", record.size_at(12)).set("spacing", record.size_at(14));
    polygon.set("isolate", record.size_at(16)).set("layer", record.byte(18));
    polygon.set("pour", (flags & 1U) != 0 ? "hatch" : "solid").set("rank", flags >> 1U & 7U);
    polygon.set("orphans", (flags & 0x40U) != 0 ? "yes" : "no");
    polygon.set("thermals", (flags & 0x80U) != 0 ? "yes" : "no");
    for (const Record& edge : edges) {
        const Stretch stretch = stretch_of(edge);
        Tag vertex = polygon.add("vertex");
        set_curve(edge, stretch, vertex.set("x", stretch.start.x).set("y", stretch.start.y));
    }
}

Tag add_placed(const Record& record, const char* name, Tag parent) {
    return add_for(record, name, parent)
        .set("x", record.length_at(4))
        .set("y", record.length_at(8));
}

Tag add_boxed(const Record& record, const char* name, Tag parent) {
    return add_for(record, name, parent)
        .set("x1", record.length_at(4))
        .set("y1", record.length_at(8))
        .set("x2", record.length_at(12))
        .set("y2", record.length_at(16))
        .set("layer", record.byte(3));
}

const char* shape_name(unsigned number) {
    static constexpr std::array names{"square", "round", "octagon", "long", "offset", "unknown"};
    return names[std::min<std::size_t>(number, names.size() - 1)];
}

Tag add_contact(const Record& record, const char* name, Tag parent) {
    Tag contact = add_placed(record, name, parent).set("name", record.strings[0]);
    if ((record.byte(18) & 4U) != 0) {
        contact.set("thermals", "no");
    }
    return contact;
}

void add_pad(const File& file, const Record& record, Tag parent) {
    // Before pads could be turned, the last two shapes were long along X and along Y.
    const unsigned shape = record.byte(2) & 7U;
    const bool upright = file.major == 4 && file.minor < 10 && shape == 4;
    Tag pad = add_contact(record, "pad", parent);
    pad.set("drill", record.size_at(12)).set("diameter", record.size_at(14));
    pad.set("shape", upright ? "long" : shape_name(shape));
    pad.set("rot", upright ? "R90" : rotation_at(record, 16));
    pad.set("first", (record.byte(18) & 8U) != 0 ? "yes" : "no");
}

void add_via(const Record& record, Tag parent) {
    const unsigned layers = record.byte(16);
    Tag via = add_placed(record, "via", parent);
    via.set("drill", record.size_at(12)).set("diameter", record.size_at(14));
    via.set("shape", shape_name(record.byte(2) & 3U));
    via.set("alwaysstop", (record.byte(17) & 1U) != 0 ? "yes" : "no");
    if ((layers & 15U) != layers >> 4U) {
        via.set("extent", fmt::format("{}-{}", (layers & 15U) + 1, (layers >> 4U) + 1));
    }
}

void add_text(const File& file, const Record& record, Tag parent) {
    Tag text = add_for(record, "text", parent);
    set_lettering(record, text);
    // Overlines came with Eagle 5.
    const std::string content(record.strings[0]);
    text.set_content(file.major < 5 ? replaced(replaced(content, "\\", "\\\\"), "!", "\\!")
                                    : content);
}

} // namespace

Tag add_for(const Record& record, const char* name, Tag parent) {
    return parent.add(name).set("offset", std::to_string(record.offset));
}

std::string rotation_at(const Record& record, std::size_t at) {
    // Eagle's angles are tenths of a degree, stored as the nearest 4096th of a turn.
    const std::uint32_t bits = record.unsigned_at(at, 2);
    return fmt::format("{}{}R{}", (bits & 0x4000U) != 0 ? "S" : "",
                       (bits & 0x1000U) != 0 ? "M" : "",
                       std::round((bits & 0xFFFU) * 3600.0 / 4096) / 10);
}

void set_lettering(const Record& record, Tag tag) {
    static constexpr std::array fonts{"vector", "proportional", "fixed", "proportional"};
    tag.set("x", record.length_at(4)).set("y", record.length_at(8));
    tag.set("size", record.size_at(12)).set("ratio", record.byte(14) >> 2U & 31U);
    tag.set("layer", record.byte(3)).set("font", fonts[record.byte(2) & 3U]);
    tag.set("rot", rotation_at(record, 16));
}

void take_shape(const File& file, Records& rest, Tag parent) {
    const Record& record = rest.front();
    rest = rest.subspan(1);
    switch (record.kind()) {
    case Kind::wire:
    case Kind::arc: add_wire(record, parent); break;
    case Kind::polygon:
        add_polygon(record, file.take(rest, record.unsigned_at(2, 2), record), parent);
        break;
    case Kind::circle:
        add_placed(record, "circle", parent)
            .set("radius", record.length_at(12))
            .set("width", 2 * record.length_at(20))
            .set("layer", record.byte(3));
        break;
    case Kind::rectangle:
        add_boxed(record, "rectangle", parent).set("rot", rotation_at(record, 20));
        break;
    case Kind::frame: add_boxed(record, "frame", parent); break;
    case Kind::hole: add_placed(record, "hole", parent).set("drill", record.size_at(12)); break;
    case Kind::via: add_via(record, parent); break;
    case Kind::pad: add_pad(file, record, parent); break;
    case Kind::smd:
        add_contact(record, "smd", parent)
            .set("dx", record.size_at(12))
            .set("dy", record.size_at(14))
            .set("roundness", record.byte(2))
            .set("layer", record.byte(3))
            .set("rot", rotation_at(record, 16));
        break;
    case Kind::text: add_text(file, record, parent); break;
    default:
        static_cast<void>(
            add_for(record, fmt::format("record {}", record.byte(0)).c_str(), parent));
    }
}

} // namespace pcbx::eagle::binary
