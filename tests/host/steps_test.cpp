#include "fakes.h"

#include <array>

namespace pcbx::fakes {
namespace {

constexpr std::array a_options{
    Option{.name = "a", .type = OptionType::text, .default_value = "0", .setting = "steps.a"}};
constexpr std::array b_options{Option{.name = "b", .type = OptionType::text}};
constexpr std::array bom_options{Option{.name = "z", .type = OptionType::text}};

/// Each transform logs the name and value of its option. "bom" replaces the installed one.
struct StepsFixture : Fixture {
    StepsFixture() {
        add_logger({.name = "first", .options = a_options}).needed = Content::nets;
        add_logger({.name = "second", .options = b_options});
        add_logger({.name = "bom", .options = bom_options, .provides = Content::bom});
    }

    FakeTransform& add_logger(const Description& description) {
        auto& transform = add<FakeTransform>(description);
        transform.action = [this, key = description.options[0].name](Board&, Context& context) {
            log += std::string(key) + context.options().text(key) + " ";
        };
        return transform;
    }

    std::string order(Pipeline steps) {
        steps.write("plain", sink).run(input);
        return std::exchange(log, "");
    }

    std::string log;
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(steps, StepsFixture)

BOOST_AUTO_TEST_CASE(flags_and_named_transforms_run_in_the_order_given) {
    BOOST_TEST(order(pipeline()).empty());
    BOOST_TEST(order(pipeline().set("b", "1").transform("first")) == "b1 a0 ");
    BOOST_TEST(order(pipeline().transform("first").set("b", "1").set("b", "2")) == "a0 b1 b2 ");
    BOOST_TEST(order(pipeline().transform("first", {{"a", "1"}}).transform("first")) == "a1 a0 ");
}

BOOST_AUTO_TEST_CASE(a_flag_joins_the_named_step) {
    BOOST_TEST(order(pipeline().set("a", "1").set("b", "2").transform("first")) == "b2 a1 ");
}

BOOST_AUTO_TEST_CASE(a_provider_runs_last_unless_it_is_placed) {
    BOOST_TEST(order(pipeline().set("z", "1").set("b", "2")) == "b2 z1 ");
    BOOST_TEST(order(pipeline().transform("bom").transform("second")) == "z b ");
}

BOOST_AUTO_TEST_CASE(a_flag_goes_before_a_placed_provider_but_passes_no_other_step) {
    BOOST_TEST(order(pipeline().transform("bom").set("b", "2").set("a", "1")) == "b2 a1 z ");
    BOOST_TEST(order(pipeline().transform("bom").transform("first").set("b", "2")) == "z a0 b2 ");
}

BOOST_AUTO_TEST_CASE(each_use_of_a_first_option_is_a_step) {
    BOOST_TEST(order(pipeline().set("a", "1").set("b", "2").set("a", "3")) == "a1 b2 a3 ");
    BOOST_TEST(order(pipeline().transform("first", {{"a", "1"}}).set("a", "2")) == "a1 a2 ");
    BOOST_TEST(order(pipeline().transform("first").set("a", "1").set("a", "2")) == "a1 a2 ");
    BOOST_TEST(order(pipeline().set("z", "1").set("z", "2")) == "z2 ");
}

BOOST_AUTO_TEST_CASE(a_provider_runs_unasked_if_the_board_lacks_what_a_writer_needs) {
    writer.needed = Content::bom;
    BOOST_TEST(order(pipeline().set("b", "2")) == "b2 z ");
    reader.action = [](Source&, Context&) {
        Board board = outlined_board();
        board.bom.emplace();
        return board;
    };
    BOOST_TEST(order(pipeline()).empty());
    BOOST_TEST(order(pipeline().set("z", "1")) == "z1 ");
}

BOOST_AUTO_TEST_CASE(only_a_setting_that_changes_something_starts_a_transform) {
    BOOST_TEST(order(pipeline().set_setting("steps.a", "0").set_default("b", "1")).empty());
    BOOST_TEST(order(pipeline().set_setting("steps.a", "")).empty());
    BOOST_TEST(order(pipeline().set("b", "2").set_setting("steps.a", "1")) == "a1 b2 ");
}

BOOST_AUTO_TEST_CASE(the_reader_is_told_what_the_later_steps_need) {
    Content needed = Content::none;
    reader.action = [&](Source&, Context& context) {
        needed = context.needed();
        return outlined_board();
    };
    pipeline().run(input);
    BOOST_TEST((needed == Content::everything));
    writer.needed = Content::outer_copper;
    order(pipeline().transform("first").keep(Content::other_layers));
    BOOST_TEST((needed == (Content::outer_copper | Content::nets | Content::other_layers)));
}

BOOST_AUTO_TEST_CASE(an_extension_picks_the_writer_of_highest_priority) {
    add<FakeWriter>({.name = "high", .extensions = ".tie", .priority = 1});
    add<FakeWriter>({.name = "low", .extensions = ".tie"});
    BOOST_TEST(host.writer_for("a.TIE") == "high");
    BOOST_TEST(host.writer_for("a.unheard").empty());
}

BOOST_AUTO_TEST_CASE(a_writer_that_needs_everything_starts_no_order) {
    int runs = 0;
    add<FakeTransform>({.name = "buy", .provides = Content::order}).action = [&](Board&, Context&) {
        ++runs;
    };
    writer.needed = Content::everything;
    pipeline().write("plain", sink).run(input);
    BOOST_TEST(runs == 0);
    add<FakeWriter>({.name = "list"}).needed = Content::order;
    pipeline().write("plain", sink).write("list", sink).run(input);
    BOOST_TEST(runs == 1);
}

BOOST_AUTO_TEST_CASE(a_comparison_goes_before_other_providers) {
    static constexpr std::array buy{Option{.name = "buy"}};
    static constexpr std::array differ{Option{.name = "differ"}};
    std::string order;
    add<FakeTransform>({.name = "buy", .options = buy, .provides = Content::order}).action =
        [&](Board&, Context&) { order += "buy "; };
    add<FakeTransform>({.name = "differ", .options = differ, .provides = Content::changes}).action =
        [&](Board&, Context&) { order += "differ "; };
    pipeline().set("buy").set("differ").run(input);
    BOOST_TEST(order == "differ buy ");
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::fakes
