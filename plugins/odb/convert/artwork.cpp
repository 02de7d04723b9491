#include "convert/artwork.h"

#include "convert/standard_symbols.h"

#include <pcbx/support/geometry.h>

namespace pcbx::odb {

const exchange::Stamp& Artwork::stamp(const SymbolName& symbol) {
    const auto [entry, is_new] = stamps_[symbol.name].try_emplace(symbol.unit);
    if (is_new) {
        entry->second = read_stamp(symbol);
    }
    if (!entry->second) {
        throw Error("the symbol '" + symbol.name + "' contains itself");
    }
    return *entry->second;
}

exchange::Stamp Artwork::read_stamp(const SymbolName& symbol) {
    const std::string path = "symbols/" + symbol.name + "/features";
    if (!job_.has(path)) {
        std::optional<exchange::Stamp> standard = standard_symbol(symbol, context_);
        if (!standard) {
            left_out_.add("the job lacks the symbol '" + to_utf8(symbol.name.substr(0, 60)) +
                          "', so it is not drawn");
        }
        return std::move(standard).value_or(exchange::Stamp());
    }
    if (++depth_ > context_.limits().max_nesting) {
        throw Error("symbols are nested too deeply; --max-nesting raises the limit");
    }
    std::vector<Imprint> imprints;
    read_features(job_.open(path), left_out_, [&](Feature& feature) {
        if (feature.kind != FeatureKind::pad) {
            imprints.push_back({drawing_of(feature), feature.clear});
            return;
        }
        for (Drawing& drawing :
             stamp(*feature.symbol).as_drawings(feature.pose.placement(), context_)) {
            imprints.push_back({std::move(drawing), feature.clear});
        }
    });
    --depth_;
    return {std::move(imprints), context_};
}

double Artwork::pen_of(const Feature& feature) {
    const Land* land = stamp(*feature.symbol).plain();
    return land != nullptr ? std::min(land->size.width, land->size.height) : 0;
}

Drawing Artwork::drawing_of(Feature& feature) {
    if (feature.kind == FeatureKind::text) {
        return std::move(*feature.text);
    }
    Polygon area;
    if (feature.kind == FeatureKind::surface) {
        for (const Boundary& boundary : feature.boundaries) {
            (boundary.is_hole ? add_hole
                              : add_outline)(area, exchange::ring_of(boundary.contour, context_));
        }
        return {.shape = std::move(area), .filled = true};
    }
    const Point start = feature.pose.position;
    const double pen = pen_of(feature);
    const Land* land = stamp(*feature.symbol).plain();
    if (land == nullptr || land->form != LandForm::rectangle ||
        feature.leg.turn != exchange::Turn::straight) {
        return {.shape = exchange::shape_of(start, feature.leg), .width = pen};
    }
    // A square pen turns with its line.
    const double half = pen / 2;
    add_outline(area, corners({{-half, -half}, {distance(start, feature.leg.to) + half, half}}));
    Placement(start, angle_of(feature.leg.to - start)).apply(area);
    return {.shape = std::move(area), .filled = true};
}

} // namespace pcbx::odb
