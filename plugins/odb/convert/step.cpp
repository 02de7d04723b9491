#include "convert/step.h"

#include "convert/parts.h"

#include <pcbx/support/field_text.h>
#include <pcbx/support/pads.h>
#include <pcbx/support/strings.h>

#include <iterator>
#include <set>
#include <utility>

namespace pcbx::odb {
namespace {

using exchange::Layout;
using exchange::Owner;

Assembly read_assembly(const std::string& folder, const Conversion& conversion) {
    const Job& job = conversion.job;
    Assembly assembly;
    for (std::size_t row = 0; row < conversion.headers.layers.size(); ++row) {
        const MatrixLayer& layer = conversion.headers.layers[row];
        if (layer.type == "COMPONENT") {
            // The third file, where there is one, has the BOM's data too.
            const std::string path = folder + "/layers/" + layer.name + "/components";
            auto components = read_components(job.open(job.has(path + "3") ? path + "3" : path));
            std::ranges::move(components,
                              std::back_inserter(conversion.stack.side_of_row[row] == Side::back
                                                     ? assembly.bottom
                                                     : assembly.top));
        }
    }
    // Several lists are variants of which none is known to be meant.
    std::vector<std::string> boms = job.paths_below(folder + "/boms");
    std::erase_if(boms, [](const std::string& path) { return file_name_of(path) != "bom"; });
    if (boms.size() == 1) {
        assembly.unfitted = read_unfitted(job.open(boms.front()));
    }
    return assembly;
}

/// A job with no components at all gets another warning.
void check_for_lost_components(const Assembly& assembly, const Netlist& netlist, Tally& left_out) {
    std::set<std::pair<bool, std::size_t>> lost;
    for (const Subnet& subnet : netlist.subnets) {
        const auto& listed = subnet.on_bottom ? assembly.bottom : assembly.top;
        if (subnet.is_pin && subnet.component >= listed.size()) {
            lost.emplace(subnet.on_bottom, subnet.component);
        }
    }
    if (!lost.empty() && !(assembly.top.empty() && assembly.bottom.empty())) {
        left_out.add("eda/data names a part that the components files lack, so they may be cut "
                     "short",
                     {}, lost.size());
    }
}

/// Reads the features of one layer into the layout.
class LayerReader {
public:
    LayerReader(Layout& layout, Conversion& conversion, const MatrixLayer& row,
                std::optional<LayerId> layer)
        : layout_(layout), conversion_(conversion), artwork_(conversion.artwork),
          layer_(layer), blank_drill_{.first_layer = conversion.stack.copper_named(row.start),
                                      .last_layer = conversion.stack.copper_named(row.end)},
          routes_(row.type == "ROUT" && row.of_board) {
        const std::string name = bare_name(row.name);
        named_unplated_ =
            name.find("npth") != std::string::npos || name.find("nonplated") != std::string::npos;
    }

    void add(Feature& feature, Owner owner) {
        owner.use = owner.use != exchange::PadUse::unknown ? owner.use : feature.use;
        if (!layer_ || (routes_ && (feature.drill || feature.kind == FeatureKind::pad))) {
            add_hole(feature, owner);
        } else if (feature.kind == FeatureKind::pad) {
            layout_.flash(*layer_, artwork_.stamp(*feature.symbol), feature.pose, feature.clear,
                          owner);
        } else {
            Drawing drawing = artwork_.drawing_of(feature);
            drawing.layer = *layer_;
            layout_.draw(std::move(drawing), feature.clear, owner);
        }
    }

private:
    void add_hole(Feature& feature, Owner owner) {
        exchange::Drill drill = blank_drill_;
        drill.owner = owner;
        if (feature.drill == DrillKind::via && !owner.pin) {
            drill.owner.use = exchange::PadUse::via;
        }
        const bool plated = feature.drill ? feature.drill != DrillKind::unplated : !named_unplated_;
        const Point position = feature.pose.position;
        if (feature.kind == FeatureKind::pad) {
            add_flashed_hole(feature, plated, drill);
        } else if (feature.kind == FeatureKind::stroke &&
                   feature.leg.turn == exchange::Turn::straight && artwork_.pen_of(feature) > 0) {
            drill.placed =
                exchange::slot_between(position, feature.leg.to, artwork_.pen_of(feature));
            drill.placed.hole.plated = plated;
            layout_.drills.push_back(drill);
        } else if (feature.kind == FeatureKind::surface) {
            for (const Boundary& boundary : feature.boundaries) {
                layout_.cut(exchange::ring_of(boundary.contour, conversion_.context), plated,
                            drill);
            }
        } else if (feature.kind == FeatureKind::stroke) { // EasyEDA draws round a hole's edge.
            layout_.board.drawings.push_back({.shape = exchange::shape_of(position, feature.leg),
                                              .layer = layout_.outline_layer});
        }
    }

    void add_flashed_hole(const Feature& feature, bool plated, exchange::Drill drill) {
        const Pad pad =
            artwork_.stamp(*feature.symbol).as_pad(feature.pose.placement(), conversion_.context);
        for (const Land& land : pad.lands) {
            if (land.form == LandForm::circle || land.form == LandForm::oval) {
                const HoleForm form =
                    land.form == LandForm::oval ? HoleForm::slot : HoleForm::round;
                drill.placed = {pad.position, {form, plated, land.size, pad.angle}};
                layout_.drills.push_back(drill);
                continue;
            }
            Polygon outline = outline_of(land);
            Placement(pad.position, pad.angle).apply(outline);
            for (const Ring& ring : outline.rings) {
                layout_.cut(ring, plated, drill);
            }
        }
    }

    Layout& layout_;
    Conversion& conversion_;
    Artwork& artwork_;
    std::optional<LayerId> layer_; ///< Unset for a drill layer.
    exchange::Drill blank_drill_;
    bool routes_;
    bool named_unplated_ = false;
};

} // namespace

Board convert_step(const std::string& name, Conversion& conversion) {
    const Job& job = conversion.job;
    const std::string folder = "steps/" + name;
    if (job.paths_below(folder).empty()) {
        throw Error("the matrix lists the step '" + name + "', but the job has no folder " +
                    folder);
    }
    Layout layout(conversion.stack.layers, conversion.context);
    layout.board.metadata.date = conversion.headers.date;
    Netlist netlist = read_netlist(job.open(folder + "/eda/data"));
    const Assembly assembly = read_assembly(folder, conversion);
    check_for_lost_components(assembly, netlist, conversion.left_out);
    const Parts parts(layout, assembly, netlist, conversion.headers, conversion.context);
    read_features(job.open(folder + "/profile"), conversion.left_out, [&](Feature& feature) {
        for (Boundary& boundary : feature.boundaries) {
            layout.profile.push_back(std::move(boundary.contour));
        }
    });
    for (std::size_t index = 0; index < conversion.headers.layers.size(); ++index) {
        const MatrixLayer& row = conversion.headers.layers[index];
        const std::optional<LayerId> layer = conversion.stack.id_of_row[index];
        if (layer ? !layout.wants(*layer) : row.type != "DRILL") {
            continue;
        }
        if (layer) {
            layout.sheets[*layer].negative =
                row.negative && layout.board.layers[*layer].role == LayerRole::copper;
        }
        LayerReader reader(layout, conversion, row, layer);
        const auto& subnets = netlist.subnet_of[row.name];
        bool is_empty = true;
        read_features(job.open(folder + "/layers/" + row.name + "/features"), conversion.left_out,
                      [&](Feature& feature) {
                          is_empty = false;
                          const auto subnet = subnets.find(feature.number);
                          reader.add(feature, subnet != subnets.end()
                                                  ? parts.owners()[subnet->second]
                                                  : Owner{});
                      });
        if (is_empty && !subnets.empty()) {
            conversion.left_out.add("eda/data names features on the layer '" + row.name +
                                    "', but it has none");
        }
    }
    return std::move(layout).finish();
}

} // namespace pcbx::odb
