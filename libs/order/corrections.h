// A table of the angles and offsets by which footprints differ from the assembler's.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <memory>
#include <optional>
#include <string_view>

namespace pcbx::order {

/// Looking at the part from its own side.
struct Correction {
    double angle = 0; ///< Degrees anticlockwise.
    Point offset;     ///< Millimetres, with Y up, along the footprint's own axes.
};

/// Degrees, as people type them.
[[nodiscard]] std::optional<double> parse_angle(std::string_view text);

/// The table that --rotation-corrections names. Without that it is empty.
class CorrectionTable {
public:
    /// The context must outlive this.
    explicit CorrectionTable(Context& context);
    ~CorrectionTable();

    /// Nothing if no row matches the part.
    [[nodiscard]] std::optional<Correction> find(const Part& part);

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace pcbx::order
