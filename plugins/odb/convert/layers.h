// From the matrix to the model's layers.
#pragma once

#include "records/headers.h"

#include <optional>
#include <string_view>
#include <vector>

namespace pcbx::odb {

struct Stack {
    explicit Stack(const std::vector<MatrixLayer>& matrix);

    [[nodiscard]] std::optional<LayerId> copper_named(std::string_view name) const;

    std::vector<Layer> layers;
    /// By row of the matrix. Drill, component and dielectric layers have none.
    std::vector<std::optional<LayerId>> id_of_row;
    std::vector<Side> side_of_row;
};

} // namespace pcbx::odb
