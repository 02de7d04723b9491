// Changes inputs in ways that often keep their syntax, so that the change gets past the parser.
#pragma once

#include <cstddef>
#include <random>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::fuzz {

/// Its sequence is the same in every standard library, unlike those of the distributions.
using Random = std::mt19937;

class Mutator {
public:
    /// Adds the text's words and lines to those that are put into inputs.
    void learn(std::string_view text);
    /// For sources whose lines would not fit into an input.
    void forget_lines() { lines_.clear(); }
    /// Makes one to four changes. Something must have been learnt.
    [[nodiscard]] std::string mutated(std::string input, Random& random) const;

private:
    void change(std::string& input, Random& random) const;

    std::vector<std::string> words_;
    std::vector<std::string> lines_;
};

} // namespace pcbx::fuzz
