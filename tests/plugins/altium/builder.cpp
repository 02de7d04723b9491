#include "builder.h"

#include <pcbx/support/strings.h>

#include <gsf/gsf-outfile-msole.h>
#include <gsf/gsf-outfile.h>
#include <gsf/gsf-output-memory.h>

#include <cmath>
#include <cstdint>
#include <vector>

namespace pcbx::test::altium {
namespace {

class Record {
public:
    explicit Record(std::string_view line) {
        for (const std::string_view pair : split(line, '|')) {
            if (const std::size_t equals = pair.find('='); equals != std::string_view::npos) {
                values_.emplace(pair.substr(0, equals), pair.substr(equals + 1));
            }
        }
    }

    [[nodiscard]] bool has(const std::string& key) const { return values_.contains(key); }
    [[nodiscard]] std::string text(const std::string& key) const {
        return has(key) ? values_.at(key) : "";
    }
    [[nodiscard]] bool flag(const std::string& key) const {
        return upper_case(text(key)) == "TRUE";
    }
    [[nodiscard]] double number(const std::string& key) const {
        return has(key) ? std::stod(text(key)) : 0;
    }
    [[nodiscard]] std::uint8_t byte(const std::string& key) const {
        return static_cast<std::uint8_t>(number(key));
    }
    /// In ten-thousandths of a mil.
    [[nodiscard]] std::int32_t length(const std::string& key) const {
        const double mils = number(key) / (text(key).ends_with("mm") ? 0.0254 : 1);
        return static_cast<std::int32_t>(std::lround(mils * 10000));
    }
    [[nodiscard]] std::uint16_t index(const std::string& key) const {
        return has(key) ? static_cast<std::uint16_t>(number(key)) : std::uint16_t{0xFFFF};
    }

private:
    std::map<std::string, std::string> values_;
};

template <typename... Values>
std::string packed(Values... values) {
    std::string bytes;
    (bytes.append(reinterpret_cast<const char*>(&values), sizeof values), ...);
    return bytes;
}

template <typename... Values>
void put(std::string& bytes, std::size_t at, Values... values) {
    const std::string piece = packed(values...);
    bytes.replace(at, piece.size(), piece);
}

std::string short_string(const std::string& text) {
    return block(static_cast<char>(text.size()) + text);
}
std::string property_block(std::string_view line) { return block(std::string(line) + '\0'); }

std::uint8_t layer_byte(const std::string& name) {
    const std::map<std::string, int> bytes{
        {"TOP", 1},         {"MID1", 2},           {"MID2", 3},      {"BOTTOM", 32},
        {"TOPOVERLAY", 33}, {"BOTTOMOVERLAY", 34}, {"TOPPASTE", 35}, {"PLANE1", 39},
        {"KEEPOUT", 56},    {"MULTILAYER", 74},    {"", 74}};
    return static_cast<std::uint8_t>(name.starts_with("MECHANICAL")
                                         ? 56 + std::min(std::stoi(name.substr(10)), 16)
                                         : bytes.at(name));
}

std::string primitive(const Record& record, std::size_t size, std::size_t layer_id_at = 0) {
    std::string bytes(size, '\0');
    const std::string layer = record.text("LAYER");
    const auto flags = static_cast<std::uint8_t>(0x0C + (record.flag("TENTINGTOP") ? 0x20 : 0) +
                                                 (record.flag("TENTINGBOTTOM") ? 0x40 : 0));
    put(bytes, 0, layer_byte(layer), flags,
        static_cast<std::uint8_t>(record.flag("KEEPOUT") ? 2 : 0), record.index("NET"),
        record.index("POLYGON"), record.index("COMPONENT"), -1);
    if (layer_id_at != 0 && layer.starts_with("MECHANICAL")) {
        put(bytes, layer_id_at, 0x01020000 + std::stoi(layer.substr(10)));
    }
    return bytes;
}

std::string pad_record(const Record& r) {
    std::string main = primitive(r, 120, 114);
    put(main, 13, r.length("X"), r.length("Y"));
    put(main, 45, r.length("HOLESIZE"));
    put(main, 52, r.number("ROTATION"), r.text("PLATED") != "FALSE", false, r.byte("PADMODE"));
    std::size_t level = 0;
    for (const char* stacked : {"TOP", "MID", "BOT"}) {
        const std::string prefix = r.byte("PADMODE") == 0 ? "" : stacked;
        const std::string shape = r.text(prefix + "SHAPE");
        put(main, 21 + 8 * level, r.length(prefix + "XSIZE"), r.length(prefix + "YSIZE"));
        put(main, 49 + level++,
            static_cast<std::uint8_t>(shape == "ROUND"       ? 1
                                      : shape == "RECTANGLE" ? 2
                                                             : 3));
    }
    std::string extension;
    if (r.has("HOLETYPE") || r.has("TOPLAYERALTSHAPE") || r.has("PADXOFFSET0")) {
        extension.resize(596);
        put(extension, 262, r.byte("HOLETYPE"), r.length("HOLEWIDTH"), r.number("HOLEROTATION"));
        put(extension, 275, r.length("PADXOFFSET0"));
        put(extension, 403, r.length("PADYOFFSET0"));
        if (r.has("TOPLAYERALTSHAPE")) {
            put(extension, 531, true, std::uint8_t{9});
            put(extension, 564, r.byte("TOPLAYERCRPCT"));
        }
    }
    const std::string blank = short_string("");
    return "\x02" + short_string(r.text("NAME")) + blank + short_string("|&|0") + blank +
           block(main) + block(extension);
}

std::string text_record(const Record& r, std::string& wide_strings) {
    // Any number will do for the index, as it is not a position.
    auto index = static_cast<std::int32_t>(wide_strings.size());
    if (!r.has("WIDESTRING")) {
        index = -1;
    } else if (const std::string codes = r.text("WIDESTRING"); codes.empty()) {
        wide_strings += packed(index, 2);
    } else {
        std::string units;
        for (const std::string_view code : split(codes, ',')) {
            units += packed(static_cast<std::uint16_t>(std::stoi(std::string(code))));
        }
        wide_strings += packed(index) + block(units + std::string(2, '\0'));
    }
    std::string main = primitive(r, r.has("ADVANCEMODE") ? 252 : 230, 226);
    put(main, 13, r.length("X"), r.length("Y"), r.length("HEIGHT"),
        static_cast<std::uint16_t>(r.text("FONT") == "SANSSERIF" ? 2 : 1), r.number("ROTATION"),
        r.flag("MIRROR"), r.length("WIDTH"), r.flag("COMMENT"), r.flag("DESIGNATOR"), false,
        r.flag("USETTFONTS") ? std::uint8_t{1} : r.byte("TEXTKIND"), r.flag("BOLD"),
        r.flag("ITALIC"));
    for (std::size_t i = 0; i < r.text("FONTNAME").size(); ++i) {
        put(main, 46 + 2 * i, r.text("FONTNAME")[i]);
    }
    put(main, 110, r.flag("INVERTED"), r.length("INVERTEDTTTEXTBORDER"), index, 0,
        r.flag("USEINVERTEDRECTANGLE"), r.length("INVRECTWIDTH"), r.length("INVRECTHEIGHT"),
        r.byte("TTFINVERTEDTEXTJUSTIFY"), r.length("TTFOFFSETFROMINVERTEDRECT"));
    if (r.has("ADVANCEMODE")) {
        put(main, 230, r.flag("ADVANCEMODE"), r.has("TTFOFFSETFROMINVERTEDRECT"));
    }
    return "\x05" + block(main) + short_string(r.text("TEXT"));
}

std::string ring_bytes(const Record& r, const std::string& prefix) {
    std::string vertices;
    int count = 0;
    for (; r.has(prefix + "VX" + std::to_string(count)); ++count) {
        const std::string n = std::to_string(count);
        vertices +=
            packed<double, double>(r.length(prefix + "VX" + n), r.length(prefix + "VY" + n));
    }
    return packed(count) + vertices;
}

std::string region_block(const Record& r) {
    std::string properties = "V7_LAYER=" + r.text("LAYER");
    for (const std::string key : {"KIND", "ISBOARDCUTOUT", "PADINDEX"}) {
        properties += r.has(key) ? "|" + key + "=" + r.text(key) : "";
    }
    std::string bytes = primitive(r, 18) + property_block(properties) + ring_bytes(r, "");
    put(bytes, 14, r.byte("HOLECOUNT"));
    for (int hole = 0; hole < r.byte("HOLECOUNT"); ++hole) {
        bytes += ring_bytes(r, "HOLE" + std::to_string(hole));
    }
    return block(bytes);
}

void add_primitive(const Record& r, Streams& streams) {
    const std::string kind = r.text("RECORD");
    if (kind == "Track") {
        std::string bytes = primitive(r, 45, 41);
        put(bytes, 13, r.length("X1"), r.length("Y1"), r.length("X2"), r.length("Y2"),
            r.length("WIDTH"));
        streams["Tracks6/Data"] += "\x04" + block(bytes);
    } else if (kind == "Arc") {
        std::string bytes = primitive(r, 56, 52);
        put(bytes, 13, r.length("LOCATION.X"), r.length("LOCATION.Y"), r.length("RADIUS"),
            r.number("STARTANGLE"), r.number("ENDANGLE"), r.length("WIDTH"));
        streams["Arcs6/Data"] += "\x01" + block(bytes);
    } else if (kind == "Fill") {
        std::string bytes = primitive(r, 46, 42);
        put(bytes, 13, r.length("X1"), r.length("Y1"), r.length("X2"), r.length("Y2"),
            r.number("ROTATION"));
        streams["Fills6/Data"] += "\x06" + block(bytes);
    } else if (kind == "Via") {
        std::string bytes = primitive(r, 203);
        put(bytes, 13, r.length("X"), r.length("Y"), r.length("DIAMETER"), r.length("HOLESIZE"),
            layer_byte(r.text("STARTLAYER")), layer_byte(r.text("ENDLAYER")));
        streams["Vias6/Data"] += "\x03" + block(bytes);
    } else if (kind == "Pad") {
        streams["Pads6/Data"] += pad_record(r);
    } else if (kind == "Text") {
        streams["Texts6/Data"] += text_record(r, streams["WideStrings6/Data"]);
    } else if (kind == "Region" && !r.has("OBJECTKIND")) {
        streams["Regions6/Data"] += "\x0B" + region_block(r);
    } else if (kind == "ComponentBody") {
        streams["ComponentBodies6/Data"] += "\x0C" + region_block(r);
    }
}

void close_output(GsfOutput* output) {
    gsf_output_close(output);
    g_object_unref(output);
}

} // namespace

std::string block(std::string_view bytes) {
    return packed(static_cast<std::uint32_t>(bytes.size())).append(bytes);
}

Streams binary_streams(std::string_view ascii) {
    Streams streams{{"FileHeader", short_string("PCB 5.0 Binary File")}};
    std::string board;
    std::vector<std::string> component_ids;
    for (std::string_view line : split(ascii, '\n')) {
        line = trimmed(line);
        const Record record(line);
        const std::string kind = record.text("RECORD");
        if (kind == "Board") {
            board += std::string(line) + '\r';
        } else if (kind == "Net" || kind == "Polygon" || kind == "EmbeddedBoard") {
            streams[kind + "s6/Data"] += property_block(line);
        } else if (kind == "Rule") {
            streams["Rules6/Data"] += std::string(2, '\0') + property_block(line);
        } else if (kind == "Class") {
            streams["Classes6/Data"] += property_block(line);
        } else if (kind == "Component") {
            streams["Components6/Data"] += property_block(line);
            component_ids.push_back(record.text("UNIQUEID"));
        } else if (kind == "ParamItem") {
            const std::string& id =
                component_ids.at(std::stoul(record.text("PRIMITIVEINDEX").substr(10)));
            streams["PrimitiveParameters/Data"] +=
                property_block("|PRIMITIVEID=" + id + "|VARIANTGUID=" + record.text("VARIANTGUID") +
                               "|COUNT=1") +
                property_block(line.substr(line.find("|NAME=")));
        } else {
            add_primitive(record, streams);
        }
    }
    if (!board.empty()) {
        streams["Board6/Data"] = property_block(board);
    }
    return streams;
}

std::string compound_file(const Streams& streams) {
    GsfOutput* memory = gsf_output_memory_new();
    GsfOutfile* root = gsf_outfile_msole_new(memory);
    std::map<std::string, GsfOutput*> storages;
    for (const auto& [path, bytes] : streams) {
        GsfOutfile* parent = root;
        const std::size_t slash = path.find('/');
        if (slash != std::string::npos) {
            GsfOutput*& storage = storages[path.substr(0, slash)];
            if (storage == nullptr) {
                storage = gsf_outfile_new_child(root, path.substr(0, slash).c_str(), TRUE);
            }
            parent = reinterpret_cast<GsfOutfile*>(storage);
        }
        GsfOutput* stream = gsf_outfile_new_child(parent, path.substr(slash + 1).c_str(), FALSE);
        gsf_output_write(stream, bytes.size(), reinterpret_cast<const guint8*>(bytes.data()));
        close_output(stream);
    }
    for (const auto& [name, storage] : storages) {
        close_output(storage);
    }
    close_output(reinterpret_cast<GsfOutput*>(root));
    const guint8* bytes = gsf_output_memory_get_bytes(reinterpret_cast<GsfOutputMemory*>(memory));
    std::string file(bytes, bytes + gsf_output_size(memory));
    g_object_unref(memory);
    return file;
}

} // namespace pcbx::test::altium
