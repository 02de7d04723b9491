// A short, repeatable run of every fuzz target, which needs no libFuzzer.
#include "conversion.h"
#include "mutator.h"
#include "targets.h"

#include <boost/test/unit_test.hpp>

#include <algorithm>

using namespace pcbx::fuzz;

namespace {

constexpr std::size_t cuts_of_each_seed = 24;
constexpr std::size_t mutants_of_each_seed = 120;

/// Returns whether it converted.
bool try_input(const Target& target, std::string_view input, std::size_t number) {
    BOOST_TEST_CHECKPOINT(target.name << ", input " << number);
    try {
        return target.run(input, number % recipe_count);
    } catch (const Finding& finding) {
        BOOST_ERROR(target.name << ", input " << number << ": " << finding.what());
        return false;
    }
}

} // namespace

BOOST_AUTO_TEST_CASE(the_seeds_convert_with_every_recipe) {
    for (const Target& target : targets()) {
        // Those of probing are cut short.
        for (const std::string& seed : target.name == "probing" ? Seeds() : target.seeds()) {
            for (std::size_t recipe = 0; recipe < recipe_count; ++recipe) {
                BOOST_TEST(try_input(target, seed, recipe), target.name << ", recipe " << recipe);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(truncated_samples_convert_or_are_refused_clearly) {
    for (const Target& target : targets()) {
        std::size_t number = 0;
        std::size_t refused = 0;
        for (const std::string& seed : target.seeds()) {
            for (std::size_t cut = 0; cut < cuts_of_each_seed; ++cut) {
                const std::size_t length = seed.size() * cut / cuts_of_each_seed;
                refused += try_input(target, seed.substr(0, length), number++) ? 0 : 1;
            }
        }
        BOOST_TEST(refused > 0U, target.name << " took every truncated input");
    }
}

BOOST_AUTO_TEST_CASE(mutated_samples_convert_or_are_refused_clearly) {
    for (const Target& target : targets()) {
        Random random(1);
        Mutator mutator;
        std::size_t number = 0;
        std::size_t converted = 0;
        for (const std::string& seed : target.seeds()) {
            mutator.learn(seed);
            for (std::size_t mutant = 0; mutant < mutants_of_each_seed; ++mutant) {
                converted += try_input(target, mutator.mutated(seed, random), number++) ? 1 : 0;
            }
        }
        BOOST_TEST(converted > 0U, "no mutant of " << target.name << " reached the writers");
    }
}
