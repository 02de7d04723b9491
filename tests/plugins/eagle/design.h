// Small Eagle boards, written a section at a time.
#pragma once

#include "support/checks.h"
#include "support/pipeline.h"

#include <pcbx/board.h>

#include <string>
#include <variant>
#include <vector>

namespace pcbx::test {

inline std::string rule(const std::string& name, const std::string& value) {
    return "<param name='" + name + "' value='" + value + "'/>";
}

/// An element of the design's package.
inline std::string element(const std::string& attributes, const std::string& children = "") {
    return "<element library='lib' package='P' " + attributes + ">" + children + "</element>";
}

/// The host's warning about a missing outline is not counted, since few designs here draw one.
inline std::size_t reader_warnings(const Pipeline& pipeline) {
    return pipeline.warnings.size() - (pipeline.warned("no outline") ? 1 : 0);
}

struct Design {
    std::string version = "9.6.2";
    std::string drawing; ///< Settings and layers.
    std::string plain;
    std::string package;
    std::string libraries; ///< Others than the package's.
    std::string board;     ///< Attributes and variants.
    std::string rules;
    std::string elements = element("name='U1' value='10k' x='10' y='20'");
    std::string signals;

    [[nodiscard]] std::string xml() const {
        return "<?xml version='1.0' encoding='utf-8'?>\n<eagle version='" + version +
               "'><drawing>" + drawing + "<board>\n<plain>" + plain + "</plain>\n<libraries>" +
               libraries + "<library name='lib'><packages><package name='P'>" + package +
               "</package></packages></library></libraries>" + board + "<designrules>" + rules +
               "</designrules><elements>" + elements + "</elements><signals>" + signals +
               "</signals></board></drawing></eagle>\n";
    }

    /// Checks that it gives no warning.
    [[nodiscard]] Board read(const Settings& settings = {}) const {
        Pipeline pipeline;
        Board read = pipeline.read(xml(), "eagle", settings);
        BOOST_TEST(reader_warnings(pipeline) == 0U);
        return read;
    }
};

template <typename Kind>
const Kind& shape_of(const std::vector<Drawing>& drawings, std::size_t index = 0) {
    return std::get<Kind>(drawings.at(index).shape);
}

inline bool is_on(const Board& board, LayerId layer, LayerRole role, Side side) {
    return board.layers.at(layer).role == role && board.layers.at(layer).side == side;
}

} // namespace pcbx::test
