// What a job says about itself: its matrix of steps and layers, and its variants.
#pragma once

#include "exchange/steps.h"
#include "syntax/job.h"

#include <string>
#include <vector>

namespace pcbx::odb {

/// The name is in lower case, as its folder's is.
struct MatrixLayer {
    std::string name;
    std::string type;
    bool of_board = true; ///< Otherwise it is documentation, whatever its type.
    bool is_coverlay = false;
    bool negative = false;
    std::string start; ///< The copper that a drill layer spans.
    std::string end;
};

struct Headers {
    std::vector<exchange::Step> steps;
    std::vector<MatrixLayer> layers; ///< From the top down.
    std::string date;
    std::vector<std::string> variants;
    std::string current_variant;
};

[[nodiscard]] Headers read_headers(const Job& job);

} // namespace pcbx::odb
