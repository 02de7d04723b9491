#include "ibom_json/pcbdata_json.h"

#include "ibom_json/copper_json.h"
#include "ibom_json/drawing_json.h"
#include "ibom_json/options.h"
#include "ibom_json/pad_json.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/geometry.h>

#include <algorithm>
#include <optional>

namespace pcbx::ibom_json {
namespace {

using Drawings = std::vector<const Drawing*>;

struct BothSides {
    Drawings front;
    Drawings back;
};

/// Those of the board and of its parts, sorted out in one pass over memory.
struct Artwork {
    Drawings edges;
    BothSides silkscreen;
    BothSides fabrication;

    explicit Artwork(const Board& board) {
        add(board, board.drawings);
        for (const Part& part : board.parts) {
            add(board, part.drawings);
        }
    }

    void add(const Board& board, const std::vector<Drawing>& drawings) {
        for (const Drawing& drawing : drawings) {
            const Layer& layer = board.layers[drawing.layer];
            const bool sided = layer.side == Side::front || layer.side == Side::back;
            if (layer.role == LayerRole::outline) {
                edges.push_back(&drawing);
            } else if (sided && (layer.role == LayerRole::silkscreen ||
                                 layer.role == LayerRole::fabrication)) {
                BothSides& sides = layer.role == LayerRole::silkscreen ? silkscreen : fabrication;
                (layer.side == Side::front ? sides.front : sides.back).push_back(&drawing);
            }
        }
    }
};

void write_drawings(Document& document, std::string_view name, const Drawings& drawings) {
    document.json.key(name).begin_array();
    for (std::size_t i = 0; i < drawings.size(); ++i) {
        // They lie scattered, and on a large board beyond the cache.
        const Drawing* const coming = drawings[std::min(i + 8, drawings.size() - 1)];
        __builtin_prefetch(&coming->shape);
        __builtin_prefetch(&coming->width);
        write_drawing(document, *drawings[i], {});
    }
    document.json.end_array();
}

void write_both_sides(Document& document, std::string_view name, const BothSides& sides) {
    document.json.key(name).begin_object();
    write_drawings(document, side_letter(Side::front), sides.front);
    write_drawings(document, side_letter(Side::back), sides.back);
    document.json.end_object();
}

void write_footprint(Document& document, const Part& part) {
    JsonWriter& json = document.json;
    const Box bounds = part.bounds.empty() ? Box{{}, {}} : part.bounds;
    json.begin_object();
    json.key("ref").string(part.reference);
    json.key("center").point(part.position);
    json.key("bbox").begin_object();
    json.key("pos").point(part.position);
    json.key("relpos").point(bounds.min);
    json.key("size").point(bounds.max - bounds.min);
    json.key("angle").number(part.angle);
    json.end_object();

    json.key("pads").begin_array();
    for (const Pad& pad : part.pads) {
        write_pad(document, pad);
    }
    json.end_array();

    json.key("drawings").begin_array();
    for (const Drawing& drawing : part.drawings) {
        const Layer& layer = document.board.layers[drawing.layer];
        if (layer.role == LayerRole::copper &&
            (layer.side == Side::front || layer.side == Side::back)) {
            write_drawing(document, drawing, layer.side);
        }
    }
    json.end_array();
    json.key("layer").string(side_letter(part.side));
    json.end_object();
}

void write_metadata(const Document& document) {
    const Metadata& metadata = document.board.metadata;
    JsonWriter& json = document.json;
    json.key("metadata").begin_object();
    json.key("title").string(metadata.title);
    json.key("revision").string(metadata.revision);
    json.key("company").string(metadata.company);
    json.key("date").string(metadata.date);
    if (!document.generic || !metadata.variant.empty()) { // Older schemas lack the key.
        json.key("variant").string(metadata.variant);
    }
    json.end_object();
}

void write_net_names(JsonWriter& json, const std::vector<std::string>& nets) {
    std::vector<std::string_view> names(nets.begin(), nets.end());
    std::ranges::sort(names);
    names.erase(std::unique(names.begin(), names.end()), names.end());
    json.begin_array();
    for (const std::string_view name : names) {
        json.string(name);
    }
    json.end_array();
}

} // namespace

void write_document(const Board& board, Sink& sink, Context& context,
                    const std::function<void(Document&)>& write) {
    const Options& options = context.options();
    std::optional<IndentingSink> indenting;
    JsonWriter json(options.flag(pretty_option.name) ? indenting.emplace(sink) : sink);
    Document document{board, json, options.flag(tracks_option.name),
                      options.flag(nets_option.name)};
    json.begin_object();
    write(document);
    json.end_object();
    json.flush();
    sink.write("\n");
    document.missing_glyphs.report(context);
}

void write_board_members(Document& document) {
    JsonWriter& json = document.json;
    const Box bounds = board_bounds(document.board);
    json.key("edges_bbox").begin_object();
    json.key("minx").number(bounds.min.x);
    json.key("miny").number(bounds.min.y);
    json.key("maxx").number(bounds.max.x);
    json.key("maxy").number(bounds.max.y);
    json.end_object();

    const Artwork artwork(document.board);
    write_drawings(document, "edges", artwork.edges);
    json.key("drawings").begin_object();
    write_both_sides(document, "silkscreen", artwork.silkscreen);
    write_both_sides(document, "fabrication", artwork.fabrication);
    json.end_object();

    json.key("footprints").begin_array();
    for (const Part& part : document.board.parts) {
        write_footprint(document, part);
    }
    json.end_array();
    write_metadata(document);

    if (document.tracks) {
        write_copper_members(document);
    }
    if (document.nets) {
        write_net_names(json.key("nets"), document.board.nets);
    }
}

} // namespace pcbx::ibom_json
