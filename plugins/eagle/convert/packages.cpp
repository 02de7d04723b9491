#include "convert/packages.h"

#include "convert/artwork.h"
#include "convert/pads.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/building.h>
#include <pcbx/support/geometry.h>

#include <algorithm>

namespace pcbx::eagle {
namespace {

/// A copper polygon around a pad's centre is how a library gives the pad any shape.
void find_pad_extensions(Package& package, bool mirrored, Conversion& conversion) {
    const Part& part = package.part;
    for (std::size_t index = 0; index < part.drawings.size(); ++index) {
        const Layer& layer = conversion.layers[part.drawings[index].layer];
        const auto* area = std::get_if<Polygon>(&part.drawings[index].shape);
        if (layer.role != LayerRole::copper || area == nullptr || area->rings.empty()) {
            continue;
        }
        // The search multiplies pads by corners, so it is held to the limit on geometry.
        constexpr std::size_t overhead = 8;
        conversion.context.charge_geometry(part.pads.size() *
                                           (area->rings.front().size() + overhead));
        const bool front = (layer.side == Side::front) != mirrored;
        const auto pad = std::ranges::find_if(part.pads, [&](const Pad& candidate) {
            return (candidate.hole || candidate.lands.front().front == front) &&
                   contains(area->rings.front(), candidate.position);
        });
        if (pad != part.pads.end()) {
            package.pad_extensions.emplace_back(index, pad - part.pads.begin());
        }
    }
}

/// Keep-outs and notes are left out: they can be far larger than the part.
Box body_bounds(const Part& part, const Layers& layers) {
    Box box;
    for (const Pad& pad : part.pads) {
        extend(box, bounds_of(pad));
    }
    for (const Drawing& drawing : part.drawings) {
        if (needs_drawings_on(layers[drawing.layer], Content::none)) {
            extend(box, bounds_of(drawing));
        }
    }
    if (box.empty()) {
        return {{}, {}};
    }
    return box;
}

Package read_package(Node node, bool mirrored, Conversion& conversion) {
    Package package;
    Part& part = package.part;
    Artwork artwork;
    artwork.drawings.reserve(node.breadth());
    for (const Node item : node.children()) {
        const std::string_view tag = item.tag();
        if (tag == "smd" || tag == "pad") {
            package.pads_by_name.emplace_back(item.word("name"), part.pads.size());
            package.thermals.push_back(item.word("thermals") != "no");
            part.pads.push_back(tag == "smd" ? read_surface_pad(item, conversion.rules)
                                             : read_through_pad(item, mirrored, conversion));
        } else if (tag != "description") {
            read_artwork(item, mirrored, conversion, artwork);
        }
    }
    part.drawings = std::move(artwork.drawings);
    package.labels = std::move(artwork.labels);
    package.cutouts = std::move(artwork.cutouts);
    std::ranges::sort(package.pads_by_name);
    find_pad_extensions(package, mirrored, conversion);

    if (std::ranges::none_of(part.pads, &Pad::first_pin)) {
        mark_first_pin(part);
    }
    part.mounting = mounting_from_pads(part);
    part.in_placement = !part.pads.empty();
    part.bounds = body_bounds(part, conversion.layers);
    if (mirrored) {
        part.bounds = {{part.bounds.min.x, -part.bounds.max.y},
                       {part.bounds.max.x, -part.bounds.min.y}};
    }
    package.bytes = geometry_bytes(part);
    for (const Drawing& cutout : package.cutouts) {
        package.bytes += geometry_bytes(cutout);
    }
    for (const Label& label : package.labels) {
        package.bytes += sizeof(Label) + std::get<Text>(label.drawing.shape).content.size();
    }
    return package;
}

} // namespace

Packages::Packages(Node libraries, Conversion& conversion) : conversion_(&conversion) {
    for (const Node library : libraries.children("library")) {
        const std::string_view name = library.word("name");
        const std::string_view urn = library.word("urn");
        for (const Node package : library.child("packages").children("package")) {
            entries_.try_emplace({package.word("name"), name, urn}, Entry{package});
        }
    }
}

const Package* Packages::find(Node element, bool mirrored) {
    const std::string_view name = element.word("package");
    const std::string_view library = element.word("library");
    auto found = entries_.find({name, library, element.word("library_urn")});
    if (found == entries_.end()) {
        found = entries_.lower_bound({name, library, {}});
    }
    if (found == entries_.end() || std::get<0>(found->first) != name ||
        std::get<1>(found->first) != library) {
        return nullptr;
    }
    std::optional<Package>& package = found->second.by_side[mirrored ? 1 : 0];
    if (!package) {
        package = read_package(found->second.node, mirrored, *conversion_);
    }
    return &*package;
}

} // namespace pcbx::eagle
