// The artwork of a layer, a symbol or a profile.
#pragma once

#include "exchange/layout.h"
#include "syntax/text_file.h"

#include <pcbx/support/tally.h>

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace pcbx::odb {

struct SymbolName {
    std::string name;
    double unit = 0; ///< Of the sizes in a standard symbol's name, in millimetres.
};

struct Boundary {
    exchange::Contour contour;
    bool is_hole = false;
};

enum class FeatureKind : std::uint8_t { stroke, pad, surface, text };
enum class DrillKind : std::uint8_t { plated, unplated, via };

struct Feature {
    FeatureKind kind = FeatureKind::stroke;
    std::size_t number = 0; ///< By which the netlist knows it.
    bool clear = false;
    const SymbolName* symbol = nullptr; ///< Of a stroke or a pad.
    exchange::Pose pose;                ///< A stroke starts at its position.
    exchange::Leg leg;
    exchange::PadUse use = exchange::PadUse::unknown;
    std::optional<DrillKind> drill;
    std::vector<Boundary> boundaries;
    std::optional<Drawing> text;
};

/// Takes the records OB, OS, OC and OE, of which surfaces and packages' outlines are made. False
/// for any other.
bool read_boundary(std::string_view kind, Line& line, std::vector<Boundary>& boundaries);

void read_features(TextFile file, Tally& left_out, const std::function<void(Feature&)>& visit);

} // namespace pcbx::odb
