// Builds small EasyEDA files, and looks into the boards read from them.
#pragma once

#include "support/checks.h"
#include "support/pipeline.h"
#include "support/zip.h"

#include <pcbx/support/building.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/strings.h>

#include <string>
#include <string_view>
#include <vector>

namespace pcbx::test {

inline constexpr double mil = 0.0254;
/// The unit of Standard.
inline constexpr double ten_mil = 0.254;

inline std::string standard_json(const std::vector<std::string>& shapes,
                                 const std::string& head = R"({"docType":"3"})") {
    std::vector<std::string> quoted;
    quoted.reserve(shapes.size());
    for (const std::string& shape : shapes) {
        quoted.push_back('"' + replaced(replaced(shape, "\\", "\\\\"), "\"", "\\\"") + '"');
    }
    return R"({"head":)" + head + R"(,"canvas":"CA~~~~~~~~~~~~~~~~40~30","shape":[)" +
           joined(quoted, ",") + "]}";
}

/// A project with the PCB "p", the footprint "f" and the device "d".
inline std::string epro_of(const std::string& pcb, const std::string& footprint = "",
                           std::vector<ZipMember> members = {}) {
    members.push_back({"project.json", R"({"pcbs":{"p":"PCB1"},"config":{"title":"Lamp"},
        "footprints":{"f":{"title":"SOT"}},
        "devices":{"d":{"title":"Cap_C1525","attributes":{"Footprint":"f","Name":"={Value}",
            "Value":"100nF","Supplier Part":"C1525","Designator":"C?","3D Model":"m"}}}})"});
    members.push_back({"PCB/p.epcb", "[\"DOCTYPE\",\"PCB\",\"1.8\"]\n" + pcb});
    members.push_back({"FOOTPRINT/f.efoo", "[\"DOCTYPE\",\"FOOTPRINT\",\"1.8\"]\n" + footprint});
    return zip_of(members);
}

inline double area_of(const Polygon& polygon) {
    double area = 0;
    for (const Ring& ring : polygon.rings) {
        area += signed_area(ring);
    }
    return area;
}

inline Verdict is_on(const Board& board, LayerId id, LayerRole role, Side side) {
    const Layer& layer = board.layers.at(id);
    Verdict verdict(layer.role == role && layer.side == side);
    verdict.message() << "it is on " << layer.name;
    return verdict;
}

inline std::string field_of(const Part& part, std::string_view name) {
    const std::string* value = find_field(part.fields, name);
    return value == nullptr ? "(none)" : *value;
}

} // namespace pcbx::test
