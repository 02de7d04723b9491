#include "records/classes.h"

#include <algorithm>

namespace pcbx::eagle {

NetClasses::NetClasses(Node classes) {
    for (const Node row : classes.children("class")) {
        const int own = row.integer("number", 0);
        for (const Node clearance : row.children("clearance")) {
            const int other = clearance.integer("class", own);
            matrix_[std::minmax(own, other)] = clearance.number("value", 0);
        }
    }
}

double NetClasses::clearance(int first, int second) const {
    const double stated = entry(first, second);
    return stated > 0 ? stated : std::max(entry(first, first), entry(second, second));
}

double NetClasses::widest() const {
    double most = 0;
    for (const auto& [classes, value] : matrix_) {
        most = std::max(most, value);
    }
    return most;
}

double NetClasses::entry(int first, int second) const {
    const auto found = matrix_.find(std::minmax(first, second));
    return found == matrix_.end() ? 0 : found->second;
}

} // namespace pcbx::eagle
