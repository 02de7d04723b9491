#include "support/checks.h"

#include <pcbx/support/json_reader.h>

#include <string>
#include <string_view>

using namespace pcbx;
using namespace pcbx::test;

namespace {

template <typename Use>
std::string json_error(std::string_view text, Use use, const Limits& limits = {}) {
    try {
        JsonReader reader(text, limits, {.file = "a.json"});
        use(reader);
    } catch (const Error& error) {
        return to_string(error.diagnostic());
    }
    return "";
}

void parse_whole(JsonReader& reader) { static_cast<void>(reader.parse()); }

} // namespace

BOOST_AUTO_TEST_CASE(values_of_every_kind_are_read) {
    JsonReader reader(R"({"z":[1,-2.5],"a":"\u00b5F","on":1,"off":false,"none":null})", {});
    const JsonNode root = reader.parse();
    BOOST_TEST(near(root["z"].point(), {1, -2.5}));
    BOOST_TEST(root["a"].text() == "µF");
    BOOST_TEST(root.boolean_or("on", false));
    BOOST_TEST(!root.boolean_or("off", true));
    BOOST_TEST(root["none"].is_null());
    BOOST_TEST(root.number_or("none", 7) == 7);
    BOOST_TEST(root.text_or("missing", "x") == "x");
    BOOST_TEST(root.members().front().first == "z");
    double sum = 0;
    for (const JsonNode item : root["z"]) {
        sum += item.number();
    }
    BOOST_TEST(sum == -1.5);
}

BOOST_AUTO_TEST_CASE(a_syntax_error_has_its_line_and_column) {
    BOOST_TEST(mentions(json_error("{\n  \"a\": ?}", parse_whole), "a.json:2:8: error: invalid"));
    BOOST_TEST(mentions(json_error("[1, 2", parse_whole), "ends too early"));
    BOOST_TEST(mentions(json_error("[] []", parse_whole), "invalid JSON"));
}

BOOST_AUTO_TEST_CASE(a_merge_conflict_is_named) {
    const std::string_view text = "[\n<<<<<<< HEAD\n1\n=======\n2\n>>>>>>> other\n]";
    BOOST_TEST(mentions(json_error(text, parse_whole), "merge conflict"));
}

BOOST_AUTO_TEST_CASE(nesting_is_limited) {
    BOOST_TEST(json_error("[[[1]]]", parse_whole, {.max_nesting = 3}).empty());
    BOOST_TEST(mentions(json_error("[[[1]]]", parse_whole, {.max_nesting = 2}), "--max-nesting"));
}

BOOST_AUTO_TEST_CASE(a_wrong_value_is_named_by_its_path) {
    const std::string_view text = R"({"parts":[{},{"ref":5}]})";
    const auto reference_of = [](std::size_t index) {
        return [index](JsonReader& in) { return in.parse()["parts"][index]["ref"].text(); };
    };
    BOOST_TEST(json_error(text, reference_of(1)) ==
               "a.json: error: parts[1].ref: expected a string, found a number");
    BOOST_TEST(
        mentions(json_error(text, reference_of(0)), "parts[0]: the member 'ref' is missing"));
    BOOST_TEST(mentions(json_error(text, reference_of(2)), "parts: expected at least 3 items"));
}

BOOST_AUTO_TEST_CASE(a_value_of_a_piece_is_placed_on_its_line) {
    const std::string_view text = "[1]\n[true]";
    const auto use = [&](JsonReader& in) {
        const JsonNode first = in.parse(text.substr(0, 3));
        const JsonNode second = in.parse(text.substr(4));
        return first[0].number() + second[0].number();
    };
    BOOST_TEST(json_error(text, use) ==
               "a.json:2:1: error: [0]: expected a number, found a boolean");
}

BOOST_AUTO_TEST_CASE(json_inside_a_string_has_no_line) {
    const auto use = [](JsonReader& in) { return in.parse(in.parse()[0].text())["a"].text(); };
    BOOST_TEST(json_error(R"(["{\"a\":1}"])", use) ==
               "a.json: error: a: expected a string, found a number");
}
