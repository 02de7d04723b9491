#include "records/header.h"

namespace pcbx::kicad {
namespace {

void parse_layer_table(Cursor& in, Header& header) {
    in.each([&](Key /*number*/) {
        LayerRecord layer{.name = in.atom()};
        const Key type = in.optional_atom().key();
        layer.copper = type == "signal"_key || type == "power"_key || type == "mixed"_key ||
                       type == "jumper"_key;
        if (const Atom last = in.optional_atom(); last.quoted || last.raw != "hide") {
            layer.user_name = last;
        }
        header.layers.push_back(layer);
        if (header.layers.size() > max_layers) {
            in.fail("the board has more than " + std::to_string(max_layers) + " layers");
        }
    });
}

void parse_title_block(Cursor& in, Header& header) {
    in.each([&](Key key) {
        std::string name;
        switch (key) {
        case "title"_key: name = "TITLE"; break;
        case "date"_key: name = "ISSUE_DATE"; break;
        case "rev"_key: name = "REVISION"; break;
        case "company"_key: name = "COMPANY"; break;
        case "comment"_key: name = "COMMENT" + in.atom().text(); break;
        default: return;
        }
        header.title_block.push_back({name, in.optional_atom().text()});
    });
}

void parse_plot_settings(Cursor& in, Header& header) {
    in.each([&](Key key) {
        switch (key) {
        case "viasonmask"_key: header.tenting.front = header.tenting.back = !in.flag(); break;
        case "useauxorigin"_key: header.plots_from_drill_origin = in.flag(); break;
        case "dashed_line_dash_ratio"_key: header.dash_ratios.dash = in.number(); break;
        case "dashed_line_gap_ratio"_key: header.dash_ratios.gap = in.number(); break;
        default: break;
        }
    });
}

void parse_setup(Cursor& in, Header& header) {
    in.each([&](Key key) {
        switch (key) {
        case "aux_axis_origin"_key: header.drill_origin = in.point(); break;
        case "tenting"_key: header.tenting = parse_tenting(in); break;
        case "pcbplotparams"_key: parse_plot_settings(in, header); break;
        default: break;
        }
    });
}

NetClassRecord parse_net_class(Cursor& in) {
    NetClassRecord record;
    in.atom();
    in.optional_atom(); // Its description.
    in.each([&](Key key) {
        switch (key) {
        case "via_drill"_key: record.via_drill = in.number(); break;
        case "uvia_drill"_key: record.micro_via_drill = in.number(); break;
        case "add_net"_key: record.nets.push_back(in.atom()); break;
        default: break;
        }
    });
    return record;
}

void parse_variant_list(Cursor& in, Header& header) {
    in.each([&](Key key) {
        if (key != "variant"_key) {
            return;
        }
        Variant& variant = header.variants.emplace_back();
        in.each([&](Key member) {
            if (member == "name"_key) {
                variant.name = in.atom().text();
            } else if (member == "description"_key) {
                variant.description = in.atom().text();
            }
        });
    });
}

void parse_version(Cursor& in, Header& header) { header.version = in.large_number(); }
void parse_net(Cursor& in, Header& header) {
    const std::size_t offset = in.offset();
    const double number = in.large_number();
    header.nets.push_back({number, in.optional_atom(), offset});
}
void add_net_class(Cursor& in, Header& header) {
    header.net_classes.push_back(parse_net_class(in));
}
void parse_board_property(Cursor& in, Header& header) {
    std::string name = in.atom().text();
    header.properties.push_back({std::move(name), in.optional_atom().text()});
}

using HeaderParser = void (*)(Cursor&, Header&);

HeaderParser header_parser_for(Key key) {
    switch (key) {
    case "version"_key: return parse_version;
    case "layers"_key: return parse_layer_table;
    case "title_block"_key: return parse_title_block;
    case "setup"_key: return parse_setup;
    case "net"_key: return parse_net;
    case "net_class"_key: return add_net_class;
    case "property"_key: return parse_board_property;
    case "variants"_key: return parse_variant_list;
    default: return nullptr;
    }
}

} // namespace

bool is_header_key(Key key) { return header_parser_for(key) != nullptr; }

void parse_header_list(Cursor& in, Key key, Header& header) {
    if (const HeaderParser parse = header_parser_for(key)) {
        parse(in, header);
    }
}

Tenting parse_tenting(Cursor& in) {
    // KiCad 9 lists the tented sides or says `none`; 10 gives each side `yes`, `no` or `none`.
    const bool lists_sides = in.at_atom();
    Tenting tenting = lists_sides ? Tenting{false, false} : Tenting{};
    in.each([&](Key side) {
        const Key value = lists_sides ? "yes"_key : in.optional_atom().key();
        if (value != "none"_key && (side == "front"_key || side == "back"_key)) {
            (side == "front"_key ? tenting.front : tenting.back) = value != "no"_key;
        }
    });
    return tenting;
}

} // namespace pcbx::kicad
