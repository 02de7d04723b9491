// Comparisons for BOOST_TEST that say what differed: BOOST_TEST(near(pad.position, {1, 2})).
#pragma once

#include <pcbx/board.h>

#include <boost/test/unit_test.hpp>

#include <cmath>
#include <stdexcept>
#include <string>
#include <string_view>

namespace pcbx::test {

using Verdict = boost::test_tools::predicate_result;

inline Verdict near(double got, double want, double tolerance = 1e-6) {
    Verdict verdict(std::abs(got - want) <= tolerance);
    verdict.message() << "got " << got << ", want " << want;
    return verdict;
}

inline Verdict near(Point got, Point want, double tolerance = 1e-6) {
    Verdict verdict(std::hypot(got.x - want.x, got.y - want.y) <= tolerance);
    verdict.message() << "got (" << got.x << ", " << got.y << "), want (" << want.x << ", "
                      << want.y << ")";
    return verdict;
}

inline Verdict mentions(std::string_view text, std::string_view words) {
    Verdict verdict(text.find(words) != std::string_view::npos);
    verdict.message() << "looked for '" << words << "' in: " << text.substr(0, 2000);
    return verdict;
}

inline const Part& part_named(const Board& board, std::string_view reference) {
    for (const Part& part : board.parts) {
        if (part.reference == reference) {
            return part;
        }
    }
    throw std::runtime_error("the board has no part " + std::string(reference));
}

} // namespace pcbx::test
