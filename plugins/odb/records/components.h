// The components of one side, and the lists that say which are fitted.
#pragma once

#include "syntax/text_file.h"

#include <cstddef>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace pcbx::odb {

struct Toeprint {
    std::size_t pin = 0; ///< Index into the package's.
    Point position;
    double net = -1; ///< Negative for none, as is the subnet.
    double subnet = -1;
    std::string name;
};

struct Component {
    std::size_t package = 0;
    Point position;
    double angle = 0; ///< Anticlockwise.
    bool mirrored = false;
    std::string reference;
    std::string part_name;
    Mounting mounting = Mounting::unspecified;
    bool fitted = true;
    std::optional<double> height;
    std::optional<std::string> variants; ///< Those in which it is fitted, parted by colons.
    std::vector<Field> properties;
    std::vector<Toeprint> toeprints;
};

[[nodiscard]] std::vector<Component> read_components(TextFile file);
/// The references that a file in boms/ marks as not fitted.
[[nodiscard]] std::set<std::string> read_unfitted(TextFile file);

} // namespace pcbx::odb
