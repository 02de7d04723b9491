#include "support/checks.h"

#include <pcbx/support/json_writer.h>

#include <cstdio>
#include <limits>
#include <random>

using namespace pcbx;

BOOST_AUTO_TEST_SUITE(output)

BOOST_AUTO_TEST_CASE(numbers_are_rounded_to_six_decimals) {
    BOOST_TEST(number_text(100.5) == "100.5");
    BOOST_TEST(number_text(-0.0000004) == "0");
    BOOST_TEST(number_text(-0.0000016) == "-0.000002");
    BOOST_TEST(number_text(998.9999999) == "999");
    BOOST_TEST(number_text(1e15) == "1e+15");
    BOOST_CHECK_THROW((void)number_text(std::numeric_limits<double>::quiet_NaN()), Error);
}

BOOST_AUTO_TEST_CASE(reading_and_printing_agree_with_the_c_library) {
    std::mt19937_64 random(1);
    for (int i = 0; i < 20000; ++i) {
        const auto millionths = static_cast<std::int64_t>(random() >> (22 + i % 40));
        std::array<char, 64> printed{};
        std::snprintf(printed.data(), printed.size(), "%.6f",
                      static_cast<double>(i % 2 == 0 ? millionths : -1 - millionths) / 1e6);
        std::string text = printed.data();
        text.erase(text.find_last_not_of('0') + 1);
        text.resize(text.size() - (text.ends_with('.') ? 1 : 0));

        const std::string followed = text + (i % 3 == 0 ? "" : ") (xy 12.5 13.25)");
        double value = 0;
        const char* end = scan_number(followed.data(), followed.data() + followed.size(), value);
        BOOST_REQUIRE(end == followed.data() + text.size());
        BOOST_REQUIRE_EQUAL(value, std::strtod(text.c_str(), nullptr));
        BOOST_REQUIRE_EQUAL(number_text(value), text);
    }
}

BOOST_AUTO_TEST_CASE(strings_are_escaped_and_made_valid) {
    StringSink sink;
    JsonWriter json(sink);
    json.string("a\"\\\n\x01µ\xFF");
    json.flush();
    BOOST_TEST(sink.text == "\"a\\\"\\\\\\n\\u0001µ\uFFFD\"");
}

BOOST_AUTO_TEST_CASE(indenting_leaves_strings_alone) {
    StringSink sink;
    IndentingSink indenting(sink);
    indenting.write(R"({"a":[[1,2],[]],"b\")");
    indenting.write(R"({":"x,[y"})");
    BOOST_TEST(sink.text == "{\n  \"a\": [\n    [1, 2],\n    []\n  ],\n  \"b\\\"{\": \"x,[y\"\n}");
}

BOOST_AUTO_TEST_SUITE_END()
