#include "fakes.h"

#include <pcbx/support/numbers.h>
#include <pcbx/support/strings.h>

#include <array>

namespace pcbx::fakes {
namespace {

constexpr std::array every_type{
    Option{.name = "glow",
           .default_value = "true",
           .aliases = "shine",
           .negations = "dim",
           .setting = "look.glow"},
    Option{.name = "turn", .type = OptionType::integer, .setting = "look.turn", .setting_scale = 5},
    Option{.name = "gain", .type = OptionType::number, .default_value = "1.5"},
    Option{.name = "pins",
           .type = OptionType::choice,
           .default_value = "none",
           .choices = "none,All,some",
           .setting = "look.pins"},
    Option{
        .name = "boxes", .type = OptionType::list, .default_value = "A,B", .setting = "look.boxes"},
    Option{.name = "table", .type = OptionType::file},
};

struct OptionsFixture : Fixture {
    /// The values that the writer gets.
    std::string seen(Pipeline steps, const OptionValues& own = {}) {
        std::string text;
        picky.action = [&](Sink&, Context& context) {
            const Options& options = context.options();
            text = (options.flag("glow") ? "on " : "off ") + number_text(options.number("turn")) +
                   " " + number_text(options.number("gain")) + " " + options.text("pins") + " " +
                   joined(options.list("boxes"), "|");
        };
        steps.write("picky", sink, own).run(input);
        return text;
    }

    FakeWriter& picky = add<FakeWriter>({.name = "picky", .options = every_type});
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(option_values, OptionsFixture)

BOOST_AUTO_TEST_CASE(values_are_checked_and_the_last_wins) {
    BOOST_TEST(seen(pipeline()) == "on 0 1.5 none A|B");
    BOOST_TEST(seen(pipeline()
                        .set("shine")
                        .set("dim")
                        .set("turn", "-45")
                        .set("pins", "ALL")
                        .set("boxes", "x\\,y,, z")) == "off -45 1.5 All x,y|z");
    BOOST_TEST(seen(pipeline().set("dim").set("shine").set("boxes", "")) == "on 0 1.5 none ");
}

BOOST_AUTO_TEST_CASE(own_values_beat_flags_which_beat_settings_which_beat_defaults) {
    Pipeline steps = pipeline().set_default("turn", "1").set_default("unheard-of", "1");
    BOOST_TEST(seen(steps).starts_with("on 1 "));
    BOOST_TEST(seen(Pipeline(steps).set_setting("look.turn", "2")).starts_with("on 10 "));
    BOOST_TEST(seen(steps.set("turn", "3").set_setting("look.turn", "2")).starts_with("on 3 "));
    BOOST_TEST(seen(steps, {{"turn", "4"}}).starts_with("on 4 "));
}

BOOST_AUTO_TEST_CASE(settings_may_be_empty_and_keep_their_spaces) {
    BOOST_TEST(seen(pipeline()
                        .set_setting("look.glow", "0")
                        .set_setting("look.pins", "all")
                        .set_setting("look.turn", "")
                        .set_setting("look.boxes", "")) == "off 0 1.5 All ");
    BOOST_TEST(seen(pipeline().set_setting("look.boxes", "x ,y")).ends_with(" x |y"));
}

BOOST_AUTO_TEST_CASE(wrong_values_are_usage_errors_that_say_what_would_do) {
    const auto refusal = [&](const char* name, const char* value) {
        const Pipeline steps = pipeline().set(name, value);
        BOOST_CHECK_THROW(steps.check(), UsageError);
        return failure_of(steps);
    };
    BOOST_TEST(mentions(refusal("glow", "maybe"), "true or false"));
    BOOST_TEST(mentions(refusal("turn", "1.5"), "whole number"));
    BOOST_TEST(mentions(refusal("turn", "1e30"), "whole number"));
    BOOST_TEST(mentions(refusal("gain", "nan"), "a number"));
    BOOST_TEST(mentions(refusal("pins", "somme"), "did you mean 'some'"));
    BOOST_TEST(mentions(refusal("boxess", ""), "did you mean 'boxes'"));
    BOOST_TEST(mentions(failure_of(pipeline().write("picky", sink, {{"gainn", "1"}})),
                        "did you mean 'gain'"));
}

BOOST_AUTO_TEST_CASE(a_flag_of_a_writer_that_does_not_run_gets_a_warning) {
    pipeline().set("gain", "2").write("plain", sink).run(input);
    BOOST_TEST(mentions(warnings, "--gain has no effect: it is for the writer picky"));
}

BOOST_AUTO_TEST_CASE(a_plugin_reads_only_the_files_that_its_options_name) {
    const auto table = folder.write("table.fake", "cells");
    picky.action = [](Sink& out, Context& context) {
        out.write(context.read_file("table"));
        out.write(context.read_board("table").value().metadata.title);
        BOOST_CHECK_THROW(static_cast<void>(context.read_file("boxes")), Error);
        BOOST_CHECK_THROW(static_cast<void>(context.options().flag("undeclared")), Error);
    };
    pipeline().set("table", table.native()).write("picky", sink).run(input);
    BOOST_TEST(sink.text == "newcellstable");
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::fakes
