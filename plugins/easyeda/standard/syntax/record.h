// A Standard shape is a string of fields between tildes. Lengths are in 10 mil, and Y points down.
#pragma once

#include <pcbx/shapes.h>

#include <array>
#include <cstddef>
#include <string_view>
#include <vector>

namespace pcbx::easyeda {

inline constexpr double standard_unit = 0.254;

/// Field 0 is the keyword. Fields were added over the years, so a missing one is empty, or 0.
class StandardRecord {
public:
    explicit StandardRecord(std::string_view text);

    [[nodiscard]] std::string_view operator[](std::size_t index) const { return fields_[index]; }
    [[nodiscard]] std::size_t size() const { return size_; }
    /// Throws if the record is cut short.
    void require(std::size_t count) const;

    [[nodiscard]] double number(std::size_t index) const;
    [[nodiscard]] double length(std::size_t index) const { return number(index) * standard_unit; }
    /// From this field and the next.
    [[nodiscard]] Point point(std::size_t index) const {
        return {length(index), length(index + 1)};
    }
    /// From one field: "x y x y".
    [[nodiscard]] std::vector<Point> points(std::size_t index) const;

private:
    std::array<std::string_view, 20> fields_;
    std::size_t size_ = 0;
};

/// Removes the first of the shapes that are joined in `rest`, as a part's are.
std::string_view take_member(std::string_view& rest);

} // namespace pcbx::easyeda
