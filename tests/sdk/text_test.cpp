#include "support/checks.h"
#include "support/pipeline.h"

#include <pcbx/support/encoding.h>
#include <pcbx/support/strings.h>

using namespace pcbx;
using namespace std::string_view_literals;

BOOST_AUTO_TEST_SUITE(text)

BOOST_AUTO_TEST_CASE(overlong_forms_and_surrogates_are_not_utf8) {
    BOOST_TEST(is_utf8(std::string(100, 'a') + "µ€😀"));
    for (const char* bad : {"\xC0\x80", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xE2\x82", "\x80"}) {
        BOOST_TEST(!is_utf8(std::string(70, 'a') + bad + std::string(70, 'a')));
    }
}

BOOST_AUTO_TEST_CASE(other_encodings_become_utf8) {
    BOOST_TEST(to_utf8("4.7\xB5 \x80 Ω") == "4.7µ € Ω");
    BOOST_TEST(from_utf16("\x3D\xD8\x00\xDE\xB5\x00"sv) == "😀µ");
    BOOST_TEST(text_head("\xFE\xFF\0 \0(\0k"sv) == "(k");
    BOOST_TEST(text_head("(\0k\0"sv) == "(k");
}

BOOST_AUTO_TEST_CASE(columns_count_characters) {
    const Place place = place_in("one\nµµx", 8);
    BOOST_TEST(place.line == 2U);
    BOOST_TEST(place.column == 3U);
}

BOOST_AUTO_TEST_CASE(only_whole_conflict_markers_are_refused) {
    const auto complaint = [](std::string_view text) {
        return test::error_from([&] { reject_merge_conflict(text); });
    };
    BOOST_TEST(test::mentions(complaint("a\n<<<<<<< HEAD\nb\n=======\nc\n>>>>>>> x\n"), ":2:1"));
    BOOST_TEST(complaint("(text \"<<<<<<< in\")\n=======\n").empty());
}

BOOST_AUTO_TEST_CASE(numbers_in_names_sort_by_size) {
    BOOST_TEST(natural_less("R2", "r10"));
    BOOST_TEST(natural_less("R9", "RV1"));
    BOOST_TEST(natural_less("U1", "U1A"));
    BOOST_TEST((!natural_less("R01", "R1") && !natural_less("R1", "R01")));
}

BOOST_AUTO_TEST_CASE(only_whole_finite_numbers_parse) {
    BOOST_TEST(*parse_number(" +1.5e2 ") == 150);
    BOOST_TEST(*parse_number("-.5") == -0.5);
    for (const char* bad : {"", "-", "1,5", "1mm", "nan", "inf", "1e999"}) {
        BOOST_TEST(!parse_number(bad), bad);
    }
}

BOOST_AUTO_TEST_CASE(a_near_miss_gets_a_suggestion) {
    const std::vector<std::string> names{"pcbdata", "html", "bom-csv"};
    BOOST_TEST(suggestion("hmtl", names) == "; did you mean 'html'?");
    BOOST_TEST(suggestion("csv", names) == "; did you mean 'bom-csv'?");
    BOOST_TEST(suggestion("gerber", names).empty());
}

BOOST_AUTO_TEST_CASE(blank_lines_are_passed_over) {
    std::string_view text = "\r\n  a b \r\n\t\n\nc";
    BOOST_TEST(take_line(text) == "a b");
    BOOST_TEST(take_line(text) == "c");
    BOOST_TEST(take_line(text).empty());
}

BOOST_AUTO_TEST_CASE(only_the_last_extension_leaves_a_stem) {
    BOOST_TEST(file_name_of("v1.2/a.b.brd") == "a.b.brd");
    BOOST_TEST(stem_of("v1.2/a.b.brd") == "a.b");
    BOOST_TEST(stem_of("v1.2/a") == "a");
}

BOOST_AUTO_TEST_CASE(markup_is_escaped) {
    BOOST_TEST(escaped_markup("<a b='&'>\x01\"") == "&lt;a b=&#39;&amp;&#39;&gt; &quot;");
}

BOOST_AUTO_TEST_SUITE_END()
