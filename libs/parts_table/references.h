// Finds the parts that a side file speaks of.
#pragma once

#include <pcbx/board.h>

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace pcbx::parts_table {

class PartIndex {
public:
    explicit PartIndex(const Board& board);

    /// Those with that reference and identifier, else that reference, else it in another case.
    [[nodiscard]] std::span<const PartId> find(std::string_view reference,
                                               std::string_view id = {}) const;

private:
    std::unordered_map<std::string, std::vector<PartId>> parts_;
};

/// Spells out a cell such as "R1, R4-R6 C2..3". What is a reference on the board, such as "J1-2",
/// is never taken for a range. Stops soon after `most`.
[[nodiscard]] std::vector<std::string> references_in(std::string_view cell, const PartIndex& index,
                                                     std::size_t most);

} // namespace pcbx::parts_table
