#include "boards.h"
#include "support/files.h"
#include "syntax/decimals.h"
#include "syntax/scanning.h"

#include <pcbx/pipeline.h>
#include <pcbx/support/output.h>
#include <pcbx/support/strings.h>

#include <cstdlib>
#include <random>

using namespace pcbx;
using namespace pcbx::test;

namespace {

std::string pcbdata_on(unsigned threads, const std::string& text) {
    StringSink sink;
    pcbx::Pipeline pipeline;
    pipeline.threads(threads).set("include-tracks").set("include-nets").write("pcbdata", sink);
    pipeline.run_bytes(text);
    return sink.text;
}

/// About half a megabyte of parts and tracks, each with a net that no table lists.
std::string many_items(const std::string& inside_part) {
    std::string items = "(title_block (date today))";
    for (int i = 0; i < 3000; ++i) {
        const std::string n = std::to_string(i);
        items += "\n\t(footprint X (at " + n + " 0) (property Reference R" + n + ")" + inside_part +
                 " (pad 1 smd rect (size 1 1) (layers F.Cu) (net \"N" + n + "\")))" +
                 "\n\t(segment (start 0 " + n + ") (end 1 1) (layer B.Cu) (net \"N" +
                 std::to_string(i / 2) + "\"))";
    }
    return kicad_text(items, kicad_10);
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(syntax, KicadFixture)

BOOST_AUTO_TEST_CASE(every_skipper_stops_where_the_portable_one_does) {
    constexpr std::string_view alphabet = "(((()))) \"\"\\aaaaaaaaaaaaaaaaaaaa  \n";
    const auto skippers = kicad::list_skippers();
    std::mt19937 random(7);
    for (unsigned round = 0; round < 5000; ++round) {
        std::string text = "(((((";
        for (auto length = random() % 400; length > 0; --length) {
            text += alphabet[random() % alphabet.size()];
        }
        text.append(input_padding, '\0');
        const char* const start = text.data() + 1;
        const unsigned max_depth = round % 2 == 0 ? 1000 : 9;
        for (const kicad::ListSkipper skip : skippers) {
            BOOST_REQUIRE_EQUAL(skip(start, max_depth) - start,
                                skippers[0](start, max_depth) - start);
        }
    }
}

BOOST_AUTO_TEST_CASE(unknown_lists_and_embedded_files_are_skipped) {
    const Board board = board_with(R"x((future (a "b)" "\")") (c 0.1"))
        (embedded_files (file (name "x") (data |KLUv/aB+
        AAA=|)))
        (gr_line locked (start 1 2) (novel yes) (end 3 4) (layer Edge.Cuts)))x");
    BOOST_REQUIRE(board.drawings.size() == 1U);
    BOOST_TEST(near(std::get<Segment>(board.drawings[0].shape).end, {3, 4}));
    BOOST_TEST(warnings.empty());
}

BOOST_AUTO_TEST_CASE(words_run_to_a_blank_and_strings_resolve_escapes) {
    const Part part = part_with(R"((fp_text reference 12) (fp_text value 2x0.1"\n)
                                   (property Note "a\"b\\c\x41\n"))",
                                kicad_4);
    BOOST_TEST(part.reference == "12");
    BOOST_TEST(part.value == R"(2x0.1"\n)");
    BOOST_TEST(part.fields.at(0).value == "a\"b\\cA\n");
}

BOOST_AUTO_TEST_CASE(errors_give_line_column_and_cause) {
    BOOST_TEST(mentions(complaint_about(kicad_text("(via (at 1 2,5))")),
                        ":3:12: error: expected a number, found '2,5'"));
    BOOST_TEST(mentions(complaint_about(kicad_text("(via (at 1 1e9))")),
                        ":3:12: error: the number is out of range"));
    BOOST_TEST(mentions(complaint_about(kicad_text("(via (at 1 2))) (via)")), "one too many"));
    BOOST_TEST(mentions(complaint_about("(kicad_sch)"), "not a KiCad board"));
    BOOST_TEST(mentions(complaint_about(kicad_text("<<<<<<< HEAD\n(via)\n=======\n>>>>>>> b")),
                        ":3:1: error: the file has an unresolved merge conflict"));
}

BOOST_AUTO_TEST_CASE(a_file_cut_anywhere_is_refused) {
    const std::string text = kicad_text(R"((footprint "a b" (at 1 2) (descr "x") (pad "1" smd rect
        (size 1 1) (layers "F.Cu"))) (zone (polygon (pts (xy 1 2)))))");
    for (std::size_t size = 11; size < text.size() - 1; ++size) {
        BOOST_TEST(mentions(complaint_about(text.substr(0, size)), "ends too early"));
    }
}

BOOST_AUTO_TEST_CASE(a_short_decimal_is_the_number_that_the_c_library_reads) {
    std::mt19937 random(1);
    const auto digits = [&](std::size_t count) {
        std::string text(count, '0');
        std::ranges::generate(text, [&] { return static_cast<char>('0' + random() % 10); });
        return text;
    };
    for (int i = 0; i < 20'000; ++i) {
        const std::size_t whole = random() % 10;
        const std::size_t decimals = random() % 10;
        const std::string number =
            (i % 2 == 0 ? "-" : "") + digits(whole) + (decimals == 0 ? "" : "." + digits(decimals));
        const std::string text = number + ") /:\xFF"[i % 5] + std::string(input_padding, '\0');
        double value = 0;
        const char* const end = kicad::scan_short_decimal(text.data(), value);
        if (whole == 0 || whole > 5 || decimals > 7) {
            BOOST_TEST_REQUIRE((end == nullptr), number);
        } else {
            BOOST_TEST_REQUIRE((end == text.data() + number.size()), number);
            BOOST_TEST_REQUIRE(value == std::strtod(number.c_str(), nullptr), number);
        }
    }
}

BOOST_AUTO_TEST_CASE(nesting_is_limited) {
    const std::string deep = kicad_text("(x " + std::string(300, '(') + std::string(301, ')'));
    BOOST_TEST(mentions(complaint_about(deep), "--max-nesting"));
    limits.max_nesting = 400;
    BOOST_TEST(complaint_about(deep).empty());
}

BOOST_AUTO_TEST_CASE(a_newer_version_converts_with_a_warning) {
    const Board board =
        board_with("(footprint X (transform (translate 3 4) (rotate 90) (scale 1 1)))", 20270101);
    BOOST_TEST(near(board.parts.at(0).position, {3, 4}));
    BOOST_TEST(warned("20270101, is newer"));
}

BOOST_AUTO_TEST_CASE(a_header_after_the_items_still_counts) {
    const Board board = board_with("(via (at 0 0) (net 1)) (net 1 GND) (title_block (title Late))");
    BOOST_TEST(board.nets.at(board.vias.at(0).net) == "GND");
    BOOST_TEST(board.metadata.title == "Late");
}

BOOST_AUTO_TEST_CASE(the_way_a_file_was_saved_changes_nothing) {
    const std::string clean = contents_of(sample("boards/blinker.kicad_pcb"));
    std::string wide = "\xFF\xFE";
    for (const char c : clean) {
        wide += {c, '\0'};
    }
    const std::string wanted = pcbdata_on(1, clean);
    for (const std::string& saved : {"\xEF\xBB\xBF" + clean, replaced(clean, "\n", "\r\n"), wide,
                                     "# A comment\n" + clean, replaced(clean, "\n", " ")}) {
        BOOST_TEST((pcbdata_on(1, saved) == wanted));
    }
    BOOST_TEST(part_with("(property Value \"4.7\xB5\")").value == "4.7µ");
    BOOST_TEST(warned("Windows-1252"));
}

BOOST_AUTO_TEST_CASE(threads_change_nothing) {
    // The second indents a footprint's child as if it were an item of the board.
    for (const char* inside_part : {"", "\n\t(descr x)\n\t(tags y)\n\t(path z)"}) {
        const std::string text = many_items(inside_part);
        BOOST_TEST((pcbdata_on(4, text) == pcbdata_on(1, text)));
    }
    const std::string broken = replaced(many_items(""), "(start 0 2500)", "(start 0 x)");
    BOOST_TEST(mentions(error_from([&] { pcbdata_on(4, broken); }), ":5005:20: error"));
}

BOOST_AUTO_TEST_SUITE_END()
