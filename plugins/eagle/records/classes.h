// Net classes, as far as they set clearances.
#pragma once

#include "syntax/xml.h"

#include <map>
#include <utility>

namespace pcbx::eagle {

class NetClasses {
public:
    explicit NetClasses(Node classes);

    /// Their entry in the matrix, or without one the larger of their own clearances.
    [[nodiscard]] double clearance(int first, int second) const;
    [[nodiscard]] double widest() const;

private:
    [[nodiscard]] double entry(int first, int second) const;

    std::map<std::pair<int, int>, double> matrix_; ///< The lesser number comes first.
};

} // namespace pcbx::eagle
