// What the writer puts in the document. tests/browser checks what the viewer makes of it.
#include "support/checks.h"
#include "support/files.h"
#include "support/parts.h"
#include "support/pipeline.h"

#include <boost/json.hpp>

#include <string>

using namespace pcbx;
using namespace pcbx::test;

namespace {

/// The text of the data block with this id.
std::string block_of(const std::string& page, const std::string& id) {
    const std::size_t start = page.find('>', page.find("id=\"" + id + '"')) + 1;
    return page.substr(start, page.find("</script>", start) - start);
}

struct HtmlFixture : Pipeline {
    HtmlFixture() {
        board.layers = {{"Top", LayerRole::copper, Side::front},
                        {"Silk", LayerRole::silkscreen, Side::front}};
        board.nets = {"", "GND"};
        board.parts[0].pads = {{.number = "1", .position = {1, 2}, .net = 1}};
    }

    std::string plain_page(Settings settings = {}) {
        settings.push_back({"compression", "false"});
        return write(board, "html", settings);
    }
    std::string geometry(const Settings& settings = {}) {
        return block_of(plain_page(settings), "pcbx-geometry");
    }
    /// The JSON at this pointer into the facts.
    std::string fact(std::string_view pointer, const Settings& settings = {}) {
        const auto facts = boost::json::parse(block_of(plain_page(settings), "pcbx-facts"));
        return boost::json::serialize(facts.at_pointer(pointer));
    }

    Board board = board_of({part_with("R1", "10k"), part_with("R2", "10k")});
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(html, HtmlFixture)

BOOST_AUTO_TEST_CASE(rows_come_from_the_bom) {
    board.parts.push_back(part_with("R3", "10k"));
    board.parts[2].fitted = false;
    BOOST_TEST(fact("/bom/FB") == "[[0,1]]");
    BOOST_TEST(fact("/bom/skipped") == "[2]");
    BOOST_TEST(warnings.empty());
}

BOOST_AUTO_TEST_CASE(flags_set_the_defaults) {
    BOOST_TEST(fact("/defaults/checkboxes") == R"(["Sourced","Placed"])");
    BOOST_TEST(fact("/defaults/darkMode", {{"dark-mode", "true"}}) == "true");
    BOOST_TEST(fact("/defaults/highlightpin1", {{"highlight-pin1", "1"}}) == R"("all")");
    BOOST_TEST(fact("/defaults/boardRotation", {{"board-rotation", "43"}}) == "45");
    BOOST_TEST(fact("/defaults/boardRotation", {{"board-rotation", "270"}}) == "-90");
}

BOOST_AUTO_TEST_CASE(a_hidden_field_leaves_no_trace_even_as_a_column) {
    board.parts[0].fields = {{"Unit Price", "7 euros"}, {"MPN", "RC0805"}};
    BOOST_TEST(mentions(plain_page(), "7 euros"));
    const std::string page =
        plain_page({{"hide-fields", "*PRICE*"}, {"show-fields", "Unit Price,Value"}});
    BOOST_TEST(page.find("7 euros") == std::string::npos);
    BOOST_TEST(mentions(page, "RC0805"));
    BOOST_TEST(mentions(page, R"("columns":["Value"],"cells":[["10k"],["10k"]])"));
    BOOST_TEST(warnings.empty());
    static_cast<void>(plain_page({{"hide-fields", "Unit Prize"}}));
    BOOST_TEST(warned("no part has a field 'Unit Prize' to hide; did you mean 'Unit Price'?"));
}

BOOST_AUTO_TEST_CASE(without_all_fields_only_the_columns_are_carried) {
    board.parts[0].fields = {{"Price", "7 euros"}, {"MPN", "RC0805"}};
    const std::string page = plain_page({{"all-fields", "false"}, {"show-fields", "Value,MPN"}});
    BOOST_TEST(page.find("7 euros") == std::string::npos);
    BOOST_TEST(mentions(page, "RC0805"));
}

BOOST_AUTO_TEST_CASE(parts_without_pads_are_apart_unless_no_part_has_any) {
    BOOST_TEST(fact("/parts/1/apart") == R"("")");
    board.parts[0].pads[0].lands = {{.front = true, .size = {1, 1}}};
    BOOST_TEST(fact("/parts/0/apart") == R"("")");
    BOOST_TEST(fact("/parts/1/apart") == R"("padless")");
}

BOOST_AUTO_TEST_CASE(excluded_tracks_and_nets_leave_no_trace) {
    const std::string bare = geometry();
    board.drawings = {{.shape = Segment{{0, 0}, {9, 9}}, .layer = 1}};
    const std::string unrouted = geometry();
    board.tracks = {{.path = Segment{{1, 1}, {2, 2}}, .net = 1}};
    board.vias = {{.position = {2, 2}}};
    BOOST_TEST(unrouted != bare);
    BOOST_TEST(geometry() != unrouted);
    BOOST_TEST(geometry({{"include-tracks", "false"}}) == unrouted);
    BOOST_TEST(fact("/nets") == R"(["","GND"])");
    BOOST_TEST(fact("/nets", {{"include-nets", "false"}}) == "[]");
}

BOOST_AUTO_TEST_CASE(geometry_is_the_same_in_every_unit) {
    board.drawings = {{.shape = Circle{{12.345, -6.789}, 2.54}, .width = 0.2, .layer = 1}};
    const std::string metric = geometry();
    board = transform(board, "units", {{"units", "inch"}});
    BOOST_TEST(fact("/unit") == R"("inch")");
    BOOST_TEST(geometry() == metric);
}

BOOST_AUTO_TEST_CASE(a_pad_or_line_out_of_range_takes_no_neighbour_with_it) {
    board.layers.push_back({"Edge", LayerRole::outline});
    board.drawings = {{.shape = Circle{{0, 0}, 10}, .layer = 2}};
    board.parts[0].bounds = {{-1, -1}, {1, 1}};
    board.parts[0].pads = {{.position = {1, 1}}, {.position = {2e6, 1}}, {.position = {3, 1}}};
    for (const double x : {1.0, 2e6, 3.0}) {
        board.drawings.push_back({.shape = Segment{{x, 0}, {x, 1}}});
    }
    static_cast<void>(geometry());
    BOOST_TEST(warned(": 2 of the board's shapes"));
}

BOOST_AUTO_TEST_CASE(a_shape_out_of_range_is_left_out_with_a_warning) {
    board.layers.push_back({"Edge", LayerRole::outline});
    board.drawings = {{.shape = Circle{{0, 0}, 10}, .layer = 2}};
    const std::string sound = geometry();
    board.drawings.push_back({.shape = Segment{{1, 1}, {2e6, 0}}, .layer = 1});
    board.tracks = {{.path = Segment{{1, 1}, {2, 2}}, .width = 1e7}};
    BOOST_TEST(geometry() == sound);
    BOOST_TEST(warned("2 of the board's shapes"));
}

BOOST_AUTO_TEST_CASE(only_the_glyphs_in_use_are_carried) {
    board.drawings = {{.shape = Text{.content = "I I板", .size = {1, 1}}, .layer = 1}};
    BOOST_TEST(fact("/glyphs/0/code") == "73");
    BOOST_TEST(mentions(fact("/glyphs/0"), "strokes"));
    BOOST_TEST(fact("/glyphs/1/code") == "26495");
    BOOST_TEST(fact("/glyphs/1").find("strokes") == std::string::npos);
    BOOST_TEST(warnings.empty());
}

BOOST_AUTO_TEST_CASE(a_slash_in_a_net_name_is_shown_as_one) {
    board.nets[1] = "R{slash}W";
    BOOST_TEST(fact("/nets/1") == R"("R/W")");
}

BOOST_AUTO_TEST_CASE(board_text_cannot_end_an_element) {
    board.metadata.title = "</title><x>";
    board.parts[0].value = "</script><x>";
    BOOST_TEST(plain_page().find("<x>") == std::string::npos);
    BOOST_TEST(fact("/parts/0/value") == R"("</script><x>")");
}

BOOST_AUTO_TEST_CASE(user_files_are_inlined_and_lift_the_network_policy) {
    TemporaryFolder folder;
    const std::string script = folder.write("user.js", "\xEF\xBB\xBFsay('</SCRIPT>')").string();
    const std::string page = plain_page({{"user-js", script}});
    BOOST_TEST(block_of(page, "pcbx-user-script") == R"(say('\x3c/SCRIPT>'))");
    BOOST_TEST(page.find("Content-Security-Policy") == std::string::npos);
    BOOST_TEST(mentions(plain_page(), "default-src 'none'"));
    BOOST_TEST(mentions(error_from([&] { plain_page({{"user-css", "gone.css"}}); }), "gone.css"));
}

BOOST_AUTO_TEST_SUITE_END()
