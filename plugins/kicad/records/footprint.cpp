#include "records/footprint.h"

namespace pcbx::kicad {
namespace {

std::uint8_t parse_chamfered_corners(Cursor& in) {
    std::uint8_t corners = 0;
    in.each([&](Key key) {
        switch (key) {
        case "top_left"_key: corners |= corner::top_left; break;
        case "top_right"_key: corners |= corner::top_right; break;
        case "bottom_left"_key: corners |= corner::bottom_left; break;
        case "bottom_right"_key: corners |= corner::bottom_right; break;
        default: break;
        }
    });
    return corners;
}

void parse_pad_shape_member(Cursor& in, Key key, PadShapeRecord& shape, Context& context) {
    switch (key) {
    case "shape"_key: shape.shape = in.atom().key(); break;
    case "size"_key: shape.size = in.size(); break;
    case "offset"_key: shape.offset = in.point(); break;
    case "rect_delta"_key: shape.trapezoid_delta = in.point(); break;
    case "roundrect_rratio"_key: shape.corner_ratio = in.number(); break;
    case "chamfer_ratio"_key: shape.chamfer_ratio = in.number(); break;
    case "chamfer"_key: shape.chamfered = parse_chamfered_corners(in); break;
    case "options"_key:
        in.each([&](Key option) {
            if (option == "anchor"_key) {
                shape.rectangular_anchor = in.atom().key() == "rect"_key;
            }
        });
        break;
    case "primitives"_key:
        in.each([&](Key primitive) {
            if (const auto kind = shape_kind_of(primitive)) {
                shape.primitives.push_back(parse_shape(in, *kind, context));
            }
        });
        break;
    default: break;
    }
}

void parse_drill(Cursor& in, PadRecord& pad) {
    if (in.at_atom() && !in.at_number()) {
        pad.slot = in.atom().key() == "oval"_key;
    }
    pad.drill.width = in.at_number() ? std::abs(in.number()) : 0;
    pad.drill.height = in.at_number() ? std::abs(in.number()) : pad.drill.width;
    in.each([&](Key key) {
        if (key == "offset"_key) {
            pad.front.offset = in.point();
        }
    });
}

void parse_padstack(Cursor& in, PadRecord& pad, Context& context) {
    in.each([&](Key key) {
        if (key == "layer"_key) {
            PadShapeRecord& shape =
                pad.stack.emplace_back(in.atom().key(), PadShapeRecord{}).second;
            in.each([&](Key member) { parse_pad_shape_member(in, member, shape, context); });
        }
    });
}

void parse_pad(Cursor& in, FootprintRecord& footprint, Context& context) {
    PadRecord& pad = footprint.pads.emplace_back();
    pad.number = in.atom();
    pad.type = in.atom().key();
    pad.front.shape = in.atom().key();
    in.each([&](Key key) {
        switch (key) {
        case "at"_key:
            pad.position = in.point();
            pad.angle = in.at_number() ? in.number() : 0;
            break;
        case "drill"_key: parse_drill(in, pad); break;
        case "net"_key: pad.net = parse_net_reference(in); break;
        case "pinfunction"_key: pad.function = in.optional_atom(); break;
        case "padstack"_key: parse_padstack(in, pad, context); break;
        case "layers"_key:
            pad.first_layer = footprint.pad_layers.size();
            in.each([&](Key layer) { footprint.pad_layers.push_back(layer); });
            pad.layer_count = footprint.pad_layers.size() - pad.first_layer;
            break;
        default: parse_pad_shape_member(in, key, pad.front, context);
        }
    });
}

void parse_attributes(Cursor& in, FootprintRecord& footprint) {
    in.each([&](Key key) {
        switch (key) {
        case "smd"_key: footprint.mounting = Mounting::surface; break;
        case "through_hole"_key: footprint.mounting = Mounting::through_hole; break;
        case "dnp"_key: footprint.do_not_populate = true; break;
        case "exclude_from_bom"_key: footprint.excluded_from_bom = true; break;
        case "virtual"_key: footprint.excluded_from_bom = true; [[fallthrough]];
        case "exclude_from_pos_files"_key: footprint.excluded_from_placement = true; break;
        default: break;
        }
    });
}

void parse_footprint_text(Cursor& in, FootprintRecord& footprint, TextRecord text,
                          Context& context) {
    if (text.role == TextRole::reference) {
        footprint.reference = text.content;
    } else if (text.role == TextRole::value) {
        footprint.value = text.content;
    }
    text.keep_upright = true;
    parse_text_members(in, text, context);
    // The properties of KiCad 6 and 7 have no layer, and are not drawn.
    if (text.layer != 0 && !text.hidden) {
        footprint.graphics.texts.push_back(std::move(text));
    }
}

TextRole role_of(Key name) {
    switch (name) {
    case "reference"_key: return TextRole::reference;
    case "value"_key: return TextRole::value;
    default: return TextRole::plain;
    }
}

void parse_property(Cursor& in, FootprintRecord& footprint, Context& context) {
    const Atom name = in.atom();
    TextRecord text{.content = in.optional_atom()};
    switch (name.key()) {
    case "Reference"_key: text.role = TextRole::reference; break;
    case "Value"_key: text.role = TextRole::value; break;
    case "Footprint"_key:
    case "ki_fp_filters"_key: break;
    case "dnp"_key: // KiCad 7 marks a part in this way.
        if (text.content.raw.empty()) {
            footprint.do_not_populate = true;
            break;
        }
        [[fallthrough]];
    default: footprint.fields.push_back({name.text(), text.content.text()});
    }
    parse_footprint_text(in, footprint, std::move(text), context);
}

Field parse_variant_field(Cursor& in) {
    Field field;
    in.each([&](Key key) {
        if (key == "name"_key || key == "value"_key) {
            (key == "name"_key ? field.name : field.value) = in.atom().text();
        }
    });
    return field;
}

void parse_variant(Cursor& in, std::string& name, PartChange& change) {
    in.each([&](Key key) {
        switch (key) {
        case "name"_key: name = in.atom().text(); break;
        case "dnp"_key: change.fitted = !in.flag(); break;
        case "exclude_from_bom"_key: change.in_bom = !in.flag(); break;
        case "exclude_from_pos_files"_key: change.in_placement = !in.flag(); break;
        case "field"_key:
            if (Field field = parse_variant_field(in); field.name == "Value") {
                change.value = std::move(field.value);
            } else {
                change.fields.push_back(std::move(field));
            }
            break;
        default: break;
        }
    });
}

/// What later versions than KiCad 10 write in place of `at`.
void parse_transform(Cursor& in, FootprintRecord& footprint) {
    in.each([&](Key key) {
        if (key == "translate"_key) {
            footprint.position = in.point();
        } else if (key == "rotate"_key) {
            footprint.angle = in.number();
        } else if (key == "scale"_key) {
            footprint.scaled = in.point() != Point{1, 1};
        }
    });
}

std::vector<Key> parse_layer_names(Cursor& in) {
    std::vector<Key> names;
    in.each([&](Key name) {
        names.push_back(name);
        if (names.size() > max_layers) {
            in.fail("the list has more than " + std::to_string(max_layers) + " layers");
        }
    });
    return names;
}

void reset(FootprintRecord& footprint) {
    footprint = {.pads = std::move(footprint.pads),
                 .pad_layers = std::move(footprint.pad_layers),
                 .graphics = std::move(footprint.graphics)};
    footprint.pads.clear();
    footprint.pad_layers.clear();
    footprint.graphics.clear();
}

} // namespace

void parse_footprint(Cursor& in, FootprintRecord& footprint, Context& context) {
    reset(footprint);
    footprint.library_id = in.optional_atom();
    std::vector<Key> private_layers;
    in.each([&](Key key) {
        switch (key) {
        case "layer"_key: footprint.layer = in.atom().key(); break;
        case "tstamp"_key:
        case "uuid"_key: footprint.id = in.optional_atom(); break;
        case "at"_key:
            footprint.position = in.point();
            footprint.angle = in.at_number() ? in.number() : 0;
            break;
        case "transform"_key: parse_transform(in, footprint); break;
        case "private_layers"_key: private_layers = parse_layer_names(in); break;
        case "attr"_key: parse_attributes(in, footprint); break;
        case "property"_key: parse_property(in, footprint, context); break;
        case "sheetname"_key: footprint.fields.push_back({"Sheetname", in.atom().text()}); break;
        case "sheetfile"_key: footprint.fields.push_back({"Sheetfile", in.atom().text()}); break;
        case "pad"_key: parse_pad(in, footprint, context); break;
        case "fp_text"_key: {
            const TextRole role = role_of(in.atom().key());
            parse_footprint_text(in, footprint, {.content = parse_text_content(in), .role = role},
                                 context);
            break;
        }
        case "variant"_key: {
            auto& [name, change] = footprint.variants.emplace_back();
            parse_variant(in, name, change);
            break;
        }
        case "zone"_key:
            footprint.zones.push_back(parse_zone(
                in, [](Key) { return true; }, context));
            break;
        default: footprint.graphics.parse(in, key, context);
        }
    });
    // What is drawn on these shows only in the footprint editor.
    for (const Key layer : private_layers) {
        footprint.graphics.remove_layer(layer);
    }
}

} // namespace pcbx::kicad
