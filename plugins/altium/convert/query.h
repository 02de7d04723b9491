// The scope of a design rule, such as "InNet('GND') and not IsVia".
#pragma once

#include "records/records.h"

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string_view>
#include <vector>

namespace pcbx::altium {

/// What a query can ask of an object. What does not apply is empty.
struct Subject {
    ObjectKind kind = ObjectKind::track;
    LayerNumber layer = 0;
    std::string_view layer_name;
    std::string_view net;
    std::string_view pour;
    std::string_view pad;
    const Part* part = nullptr;
};

class Query {
public:
    /// `rules` has the classes, and must outlive this.
    Query(std::string_view text, const DesignRules& rules);

    /// If not, it matches nothing.
    [[nodiscard]] bool is_understood() const { return !steps_.empty(); }
    /// The work of `matches` is in proportion to this.
    [[nodiscard]] std::size_t size() const { return steps_.size(); }
    [[nodiscard]] bool matches(const Subject& subject) const;

    using Test = std::function<bool(const Subject&)>;
    enum class Operation : std::uint8_t { test, negation, conjunction, disjunction };
    struct Step {
        Operation operation = Operation::test;
        Test test;
    };

private:
    std::vector<Step> steps_; ///< Each operation follows its operands.
};

} // namespace pcbx::altium
