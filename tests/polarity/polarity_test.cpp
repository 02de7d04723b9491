#include "support/checks.h"
#include "support/pipeline.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/polarity.h>

#include <numbers>

namespace pcbx::test {
namespace {

struct PolarityFixture {
    void add(Shape shape, bool clear, double width = 0) {
        imprints.push_back({.drawing = {std::move(shape), width, width == 0, 3, 5},
                            .clear = clear,
                            .tag = imprints.size()});
    }
    void add_box(Point min, Point max, bool clear) { add(Polygon{{corners({min, max})}}, clear); }
    void resolve() {
        with_context([&](Context& context) { imprints = resolve_polarity(imprints, context); });
    }
    [[nodiscard]] const std::vector<Ring>& rings(std::size_t index) const {
        return std::get<Polygon>(imprints.at(index).drawing.shape).rings;
    }
    [[nodiscard]] double area(std::size_t index) const {
        double sum = 0;
        for (const Ring& ring : rings(index)) {
            sum += signed_area(ring);
        }
        return sum;
    }

    std::vector<Imprint> imprints;
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(polarity, PolarityFixture)

BOOST_AUTO_TEST_CASE(only_earlier_objects_that_are_touched_change) {
    add(Segment{{0, 0}, {10, 10}}, false, 0.2); // Only its box meets the clear one.
    add(Segment{{6, 2}, {10, 2}}, false, 0.2);
    add(Circle{{8, 2}, 0.5}, false);
    add_box({7, 1}, {9, 3}, true);
    add(Circle{{8, 2}, 0.4}, false);
    resolve();
    BOOST_TEST_REQUIRE(imprints.size() == 4U);
    BOOST_TEST(std::holds_alternative<Segment>(imprints[0].drawing.shape));
    for (const std::size_t half : {1U, 2U}) {
        BOOST_TEST(near(area(half), 0.2 + std::numbers::pi * 0.01 / 2, 1e-3));
        BOOST_TEST((imprints[half].cut && imprints[half].tag == 1));
        BOOST_TEST((imprints[half].drawing.layer == 3 && imprints[half].drawing.net == 5));
    }
    BOOST_TEST((imprints[3].tag == 4 && !imprints[3].cut));
}

BOOST_AUTO_TEST_CASE(holes_and_islands_go_to_their_own_pieces) {
    add_box({0, 0}, {100, 20}, false);
    add_box({59, -1}, {60, 21}, true);
    add(Polygon{{corners({{70, 5}, {80, 15}})}}, true, 1); // A frame that leaves an island.
    for (double x = 1; x < 57; x += 2) {
        add_box({x, 1}, {x + 1, 2}, true);
        add_box({x + 0.5, 1.5}, {x + 1.5, 2.5}, true);
    }
    resolve();
    BOOST_TEST_REQUIRE(imprints.size() == 3U);
    std::vector<double> areas{area(0), area(1), area(2)};
    std::ranges::sort(areas);
    BOOST_TEST(near(areas[0], 81));
    BOOST_TEST(near(areas[1], 800 - (120 + std::numbers::pi / 4), 0.01));
    BOOST_TEST(near(areas[2], 59 * 20 - 28 * 1.75));
}

BOOST_AUTO_TEST_CASE(a_plane_with_many_clearances_stays_within_the_limit) {
    add(Circle{{0, 0}, 200}, false);
    add(Circle{{190, 190}, 1}, true);
    for (double x = -100; x < 100; x += 1) {
        for (double y = -100; y < 100; y += 1) {
            add(Circle{{x, y}, 0.3}, true);
        }
    }
    resolve();
    BOOST_TEST_REQUIRE(imprints.size() == 1U);
    BOOST_TEST(rings(0).size() == 40'001U);
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test
