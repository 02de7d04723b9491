// The ASCII form of a board: one property record a line, tied together by ID.
#include "records/forms.h"

#include <pcbx/support/encoding.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/pours.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <cmath>
#include <map>

namespace pcbx::altium {
namespace {

constexpr std::string_view record_start = "|RECORD=";

struct Line {
    std::string_view kind;
    std::string_view text;
};

/// A record runs on to the next line that starts one, since a text may hold line breaks.
std::vector<Line> split_records(std::string_view text) {
    std::vector<Line> lines;
    for (std::size_t start = text.find(record_start); start != std::string_view::npos;) {
        std::size_t end = start;
        do {
            end = text.find(record_start, end + 1);
        } while (end != std::string_view::npos && text[end - 1] != '\n' && text[end - 1] != '\r');
        const std::string_view record = trimmed(text.substr(start, end - start));
        const std::string_view kind = record.substr(record_start.size());
        lines.push_back({trimmed(kind.substr(0, kind.find('|'))), record});
        start = end;
    }
    return lines;
}

PadShape pad_shape_in(const Properties& record, std::string_view key, Document& document) {
    const std::string word = upper_case(record.word(key));
    if (word == "ROUNDEDRECTANGLE") {
        return PadShape::rounded;
    }
    if (word.starts_with("OCTAGON")) {
        return PadShape::octagon;
    }
    if (word == "RECTANGLE") {
        return PadShape::rectangle;
    }
    if (!word.empty() && word != "ROUND" && word != "ROUNDED" && word != "CIRCLE") {
        note_unknown(record, key, "the pad is drawn round", document);
    }
    return PadShape::round;
}

int stroke_font_named(std::string_view word) {
    if (word.starts_with("SANS") || word == "2") {
        return 2;
    }
    return word == "SERIF" || word == "3" ? 3 : 1;
}

/// Keys of one level of a pad's stack.
struct LevelKeys {
    std::string_view level;
    std::string_view layer;
    int index;
};

PadLevel pad_level_from(const Properties& record, const LevelKeys& keys, bool stacked,
                        Document& document) {
    const auto most_specific = [&](std::string_view name) {
        const bool is_stacked = stacked || !record.has(name);
        for (const std::string_view prefix : {keys.level, keys.layer}) {
            if (std::string key = fmt::format("{}{}", prefix, name);
                is_stacked && record.has(key)) {
                return key;
            }
        }
        return std::string(name);
    };
    PadLevel level{.shape = pad_shape_in(record, most_specific("SHAPE"), document),
                   .size = {std::abs(record.length(most_specific("XSIZE"))),
                            std::abs(record.length(most_specific("YSIZE")))},
                   .offset = {record.length(fmt::format("PADXOFFSET{}", keys.index)),
                              -record.length(fmt::format("PADYOFFSET{}", keys.index))},
                   .corner_percent = record.number(fmt::format("{}CRPCT", keys.layer))};
    if (equal_ignoring_case(record.word(fmt::format("{}ALTSHAPE", keys.layer)),
                            "ROUNDEDRECTANGLE")) {
        level.shape = PadShape::rounded;
    }
    return level;
}

class AsciiReader {
public:
    AsciiReader(std::string_view text, Context& context) : text_(text), context_(context) {}

    Document read() && {
        const std::vector<Line> lines = split_records(text_);
        read_board(lines);
        // Each pass needs only what the earlier ones have read.
        for (const Line& line : lines) {
            if (line.kind == "Net") {
                const Properties record = parse(line);
                enter(record, net_ids_, document_.nets.size());
                document_.nets.push_back(record.text("NAME"));
            } else if (line.kind == "Component") {
                const Properties record = parse(line);
                enter(record, component_ids_, document_.components.size());
                document_.components.push_back(component_from(record, document_));
            }
        }
        for (const Line& line : lines) {
            if (line.kind == "Polygon") {
                const Properties record = parse(line);
                enter(record, pour_ids_, document_.pours.size());
                document_.pours.push_back(pour_from(record, context_));
                document_.pours.back().header.net = index_of(record, "NET", net_ids_);
            }
        }
        for (const Line& line : lines) {
            read_primitive(line);
        }
        return std::move(document_);
    }

private:
    using Ids = std::map<int, Index>;

    [[nodiscard]] Properties parse(const Line& line) const {
        return Properties({line.text, ""}, text_);
    }

    static void enter(const Properties& record, Ids& ids, std::size_t index) {
        ids.emplace(record.has("ID") ? record.integer("ID") : static_cast<int>(index),
                    static_cast<Index>(index));
    }

    /// Some programs count from 1 and write 0 for none.
    Index index_of(const Properties& record, std::string_view key, const Ids& ids) {
        const std::string_view word = record.word(key);
        constexpr double nowhere = 1e9;
        const auto id = static_cast<int>(
            word.empty() ? -1 : std::clamp(parse_number(word).value_or(nowhere), -1.0, nowhere));
        if (const auto found = ids.find(id); found != ids.end()) {
            return found->second;
        }
        if (id > 0 && id != 0xFFFF && key != "POLYGON") {
            note_unknown(record, key, fmt::format("the object has no {}", lower_case(key)),
                         document_);
        }
        return no_index;
    }

    void read_board(const std::vector<Line>& lines) {
        if (lines.empty() || lines.front().kind != "Board") {
            throw Error("this is no Altium board: it does not begin with |RECORD=Board");
        }
        Properties record = parse(lines.front());
        for (const Line& line : std::span(lines).subspan(1)) {
            if (line.kind == "Board") {
                record.append(line.text);
            }
        }
        read_board_record(record, document_);
        // Altium names the file. EasyEDA's export does not, gives a loose rectangle as the board's
        // shape, and draws the true outline on the keep-out layer.
        document_.outlined_by_keep_out |= !record.has("FILENAME");
    }

    Header header(const Properties& record) {
        const LayerNumber newer = layer::from_keyword(record.word("V7_LAYER"));
        const LayerNumber number = newer != 0 ? newer : layer::from_keyword(record.word("LAYER"));
        if (number == 0 && !record.word("LAYER").empty()) {
            note_unknown(record, "LAYER", "the object is put on a layer of notes", document_);
        }
        const bool keep_out = record.flag("KEEPOUT");
        return {.layer = number,
                .keep_out = keep_out,
                .lets_pours_in =
                    keep_out && allows_copper(kind_in(record, "KEEPOUTRESTRIC", document_)),
                .net = index_of(record, "NET", net_ids_),
                .pour = index_of(record, "POLYGON", pour_ids_),
                .component = index_of(record, "COMPONENT", component_ids_)};
    }

    void read_primitive(const Line& line) {
        if (line.kind == "Track" || line.kind == "Arc" || line.kind == "Fill") {
            read_simple_figure(line.kind, parse(line));
        } else if (line.kind == "Region" || line.kind == "ComponentBody") {
            read_region(parse(line), line.kind != "Region");
        } else if (line.kind == "Pad") {
            read_pad(parse(line));
        } else if (line.kind == "Via") {
            read_via(parse(line));
        } else if (line.kind == "Text") {
            read_text(parse(line));
        } else if (line.kind == "ParamItem") {
            read_parameter(parse(line));
        } else if (line.kind == "Dimension") {
            note_dimension(parse(line), document_);
        } else if (line.kind == "EmbeddedBoard") {
            document_.arrays.push_back(array_from(parse(line)));
        } else if ((line.kind == "Rule" || line.kind == "DXPRule") && fills_pours(context_)) {
            add_rule(parse(line), document_.rules);
        } else if (line.kind == "Class" && fills_pours(context_)) {
            add_class(parse(line), document_.rules);
        }
    }

    void read_simple_figure(std::string_view kind, const Properties& record) {
        Figure figure{.header = header(record), .width = std::abs(record.length("WIDTH"))};
        if (kind == "Track") {
            figure.shape = Segment{record.point("X1", "Y1"), record.point("X2", "Y2")};
        } else if (kind == "Arc") {
            figure.shape =
                arc_from(record.point("LOCATION.X", "LOCATION.Y"), record.length("RADIUS"),
                         record.number("STARTANGLE"), record.number("ENDANGLE"));
        } else {
            figure.shape = turned_rectangle(record.point("X1", "Y1"), record.point("X2", "Y2"),
                                            record.number("ROTATION"));
        }
        document_.figures.push_back(std::move(figure));
    }

    void read_region(const Properties& record, bool is_body) {
        // A stretch of board with one layer stack, which is marked as a cut-out all the same.
        if (record.word("OBJECTKIND") == "BoardRegion") {
            return;
        }
        Polygon area;
        add_outline(area, flattened(contour_from(record), context_));
        for (int hole = 0; record.has(fmt::format("HOLE{}VX0", hole)); ++hole) {
            const auto key = [hole](char axis, std::size_t i) {
                return fmt::format("HOLE{}V{}{}", hole, axis, i);
            };
            Ring ring;
            while (record.has(key('X', ring.size()))) {
                ring.push_back(record.point(key('X', ring.size()), key('Y', ring.size())));
            }
            add_hole(area, std::move(ring));
        }
        document_.figures.push_back({header(record), std::move(area), 0,
                                     is_body ? Purpose::body : region_purpose(record, document_),
                                     region_pad(record, 0)});
        note_body_height(record, document_.figures.back().header.component, document_);
    }

    void read_pad(const Properties& record) {
        PadRecord pad{.header = header(record),
                      .name = record.text("NAME"),
                      .position = record.point("X", "Y"),
                      .angle = record.number("ROTATION"),
                      .plated = record.flag("PLATED", true),
                      .hole_kind = kind_in(record, "HOLETYPE", document_),
                      .hole_size = record.length("HOLESIZE"),
                      .hole_length = record.length("HOLEWIDTH"),
                      .hole_angle = record.number("HOLEROTATION")};
        const bool stacked = kind_in(record, "PADMODE", document_) != 0;
        pad.levels.fill(pad_level_from(record, {"TOP", "TOPLAYER", 0}, stacked, document_));
        if (stacked) {
            pad.levels[1] = pad_level_from(record, {"MID", "MIDLAYER1", 1}, stacked, document_);
            pad.levels[2] = pad_level_from(record, {"BOT", "BOTTOMLAYER", 31}, stacked, document_);
        }
        document_.pads.push_back(std::move(pad));
    }

    void read_via(const Properties& record) {
        document_.vias.push_back({.header = header(record),
                                  .via = {.position = record.point("X", "Y"),
                                          .diameter = std::abs(record.length("DIAMETER")),
                                          .drill = std::abs(record.length("HOLESIZE")),
                                          .tented_front = record.flag("TENTINGTOP"),
                                          .tented_back = record.flag("TENTINGBOTTOM")},
                                  .from = layer::from_keyword(record.word("STARTLAYER")),
                                  .to = layer::from_keyword(record.word("ENDLAYER"))});
    }

    void read_text(const Properties& record) {
        TextRecord text{.header = header(record),
                        .content = record.word("WIDESTRING").empty()
                                       ? record.text("TEXT")
                                       : record.coded_text("WIDESTRING"),
                        .position = record.point("X", "Y"),
                        .angle = record.number("ROTATION"),
                        .height = record.length("HEIGHT"),
                        .pen = std::abs(record.length("WIDTH")),
                        .stroke_font = stroke_font_named(upper_case(record.word("FONT"))),
                        .font = record.text("FONTNAME"),
                        .mirrored = record.flag("MIRROR"),
                        .bold = record.flag("BOLD"),
                        .italic = record.flag("ITALIC"),
                        .margin = record.length("INVERTEDTTTEXTBORDER"),
                        .justification = kind_in(record, "TTFINVERTEDTEXTJUSTIFY", document_)};
        if (record.flag("DESIGNATOR") || record.flag("COMMENT")) {
            text.role = record.flag("DESIGNATOR") ? TextRole::reference : TextRole::value;
        }
        if (kind_in(record, "TEXTKIND", document_) == static_cast<int>(TextKind::bar_code)) {
            text.kind = TextKind::bar_code;
        } else if (record.flag("USETTFONTS")) {
            text.kind = TextKind::true_type;
            text.inverted = record.flag("INVERTED");
        }
        text.framed =
            record.flag("ADVANCEMODE", text.inverted && record.flag("USEINVERTEDRECTANGLE"));
        const bool knows_frames = record.has("ADVANCEMODE");
        if (knows_frames || text.framed) {
            text.box = {std::abs(record.length("INVRECTWIDTH")),
                        std::abs(record.length("INVRECTHEIGHT"))};
        }
        if (!knows_frames && text.framed) {
            text.margin = 0;
            text.offset = record.length("TTFOFFSETFROMINVERTEDRECT");
        }
        document_.texts.push_back(std::move(text));
    }

    void read_parameter(const Properties& record) {
        constexpr std::string_view prefix = "Component#";
        const std::string_view owner = record.word("PRIMITIVEINDEX");
        if (!owner.starts_with(prefix) || !record.word("VARIANTGUID").empty()) {
            return;
        }
        const double index = parse_number(owner.substr(prefix.size())).value_or(-1);
        if (index < 0 || index >= static_cast<double>(document_.components.size())) {
            record.fail("the parameter's component does not exist", "PRIMITIVEINDEX");
        }
        add_parameter(record, document_.components[static_cast<std::size_t>(index)]);
    }

    std::string_view text_;
    Context& context_;
    Document document_;
    Ids net_ids_;
    Ids component_ids_;
    Ids pour_ids_;
};

} // namespace

Document read_ascii(std::string_view text, Context& context) {
    reject_merge_conflict(text);
    return AsciiReader(text, context).read();
}

} // namespace pcbx::altium
