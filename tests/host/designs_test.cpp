// Designs that are folders or archives, or lie in them.
#include "fakes.h"
#include "support/packing.h"

#include <pcbx/files.h>
#include <pcbx/support/strings.h>

#include <algorithm>

namespace pcbx::fakes {
namespace {

using test::compress_of;
using test::gzip_of;
using test::tar_of;
using test::zip_of;
using Members = std::vector<test::ZipMember>;

/// Claims files among which is one with its mark. The board's company lists what they hold.
struct FakeFilesReader final : FilesReader {
    [[nodiscard]] Confidence probe(std::string_view /*bytes*/) const override {
        return Confidence::none;
    }
    [[nodiscard]] Confidence probe_files(Files& files) const override {
        const auto is_marked = [&](const std::string& name) { return name.ends_with(mark); };
        return std::ranges::any_of(files.names(), is_marked) ? confidence : Confidence::none;
    }
    [[nodiscard]] Board read(Source& source, Context& /*context*/) const override {
        Board board = outlined_board();
        Files& files = *source.files();
        for (const std::string& name : files.names()) {
            board.metadata.company += name + "=" + std::string(files.read(name)) + ";";
        }
        return board;
    }
    std::string mark;
    Confidence confidence = Confidence::certain;
};

/// Takes what begins with "board", and gives the rest as the company.
struct FakeBoardReader final : Reader {
    [[nodiscard]] Confidence probe(std::string_view bytes) const override {
        return bytes.starts_with("board") ? Confidence::certain : Confidence::none;
    }
    [[nodiscard]] Board read(Source& source, Context& context) const override {
        if (action) {
            action(source, context);
        }
        Board board = outlined_board();
        board.metadata.company = source.bytes().substr(5);
        return board;
    }
    std::function<void(Source&, Context&)> action;
};

struct Designs : Fixture {
    Designs() {
        reader.confidence = Confidence::none;
        std::filesystem::remove(input);
        add<FakeFilesReader>({.name = "job", .priority = -1}).mark = "job/index";
        auto& plots = add<FakeFilesReader>({.name = "plots", .priority = -1});
        plots.mark = ".plot";
        plots.confidence = Confidence::likely;
    }

    std::filesystem::path put(const std::string& top, const Members& members) {
        for (const test::ZipMember& member : members) {
            folder.write(top + "/" + member.name, member.bytes);
        }
        return folder.path() / top;
    }
    std::string company(const std::filesystem::path& path) {
        return pipeline().run(path).metadata.company;
    }
    std::string failure(const std::filesystem::path& path, const Limits& limits = {}) {
        return error_from([&] { pipeline().limits(limits).run(path); });
    }
    /// Each find as "name:finding", the finding by its number.
    std::string search(const std::filesystem::path& top) const {
        std::vector<std::string> finds;
        for (const Found& found : host.search(top)) {
            finds.push_back(std::filesystem::path(found.path).lexically_relative(top).native() +
                            ":" + std::to_string(static_cast<int>(found.finding)));
        }
        return joined(finds, " ");
    }

    FakeBoardReader& native = add<FakeBoardReader>({.name = "native", .extensions = ".native"});
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(designs, Designs)

BOOST_AUTO_TEST_CASE(a_reader_sees_the_same_files_however_they_are_packed) {
    const Members members{{"job/index", "1"},
                          {"b.Z", compress_of("twenty-one characters")},
                          {"a/плата", gzip_of("3") + gzip_of("4")},
                          {"a/._x", ""},
                          {".git/x", ""}};
    const std::string expected = "a/плата=34;b.Z=twenty-one characters;job/index=1;";
    BOOST_TEST(company(put("v1.2", members)) == expected);
    BOOST_TEST(pipeline().run(folder.path() / "v1.2/").metadata.title == "v1.2");
    const std::string tgz = gzip_of(tar_of(members));
    for (const std::string& bytes :
         {zip_of(members), tar_of(members), tgz, gzip_of(zip_of(members)),
          zip_of({{"notes.txt", ""}, {"out/x.tgz", tgz}}),
          tar_of({{"./a.zip", zip_of({{"b.tar.gz", tgz}})}})}) {
        BOOST_TEST(company(folder.write("packed", bytes)) == expected);
        BOOST_TEST(pipeline().run_bytes(bytes).metadata.company == expected);
    }
    BOOST_TEST(pipeline().run(folder.write("x.tar.gz", tgz)).metadata.title == "x");
}

BOOST_AUTO_TEST_CASE(links_do_not_lead_out_of_a_folder) {
    const auto top = put("top", {{"job/index", "1"}});
    std::filesystem::create_symlink(folder.write("secret", "2"), top / "outside");
    std::filesystem::create_symlink("job/index", top / "inside");
    std::filesystem::create_directory_symlink("..", top / "up");
    BOOST_TEST(company(top) == "inside=1;job/index=1;");
}

BOOST_AUTO_TEST_CASE(the_one_design_inside_is_read_with_its_siblings) {
    native.action = [](Source& source, Context&) {
        BOOST_TEST(source.sibling(".side").value_or("") == "beside");
        BOOST_TEST(stem_of(source.name()) == "main");
    };
    const Members project{{"hw/main.native", "boardA"},
                          {"hw/main.side", "beside"},
                          {"hw/_autosave-main.native", "boardB"},
                          {"fab/top.plot", ""}};
    BOOST_TEST(company(folder.write("p.zip", zip_of(project))) == "A");
    BOOST_TEST(company(put("p", project)) == "A");
    BOOST_TEST(company(folder.write("p/hw/main.native.gz", gzip_of("boardC"))) == "C");
    BOOST_TEST(pipeline().format("native").run(folder.path() / "p.zip").metadata.company == "A");
    BOOST_TEST(pipeline().format("plots").run(folder.path() / "p").metadata.format == "plots");
}

BOOST_AUTO_TEST_CASE(several_designs_are_named_and_a_path_picks_one) {
    const Members two{{"a.native", "boardA"}, {"x/b.native", "boardB"}};
    const auto zip = folder.write("p.zip", zip_of(two));
    BOOST_TEST(mentions(failure(zip), "2 designs in it; name one of them: " + zip.native() +
                                          "/a.native, " + zip.native() + "/x/b.native"));
    BOOST_TEST(company(zip / "x/b.native") == "B");
    BOOST_TEST(mentions(failure(zip / "x/c"), "p.zip(x/c): error: the archive has no such member"));
    BOOST_TEST(mentions(failure(put("p", two)), "2 designs"));
    BOOST_TEST(mentions(failure(put("q", {{"notes", ""}})), "no board in this folder"));
}

BOOST_AUTO_TEST_CASE(messages_name_the_member) {
    native.action = [](Source&, Context& context) {
        context.warn_as("odd", "strange", {.line = 2});
        throw Error("bad", {.line = 3});
    };
    const auto zip = folder.write("p.zip", zip_of({{"q.zip", zip_of({{"a.native", "board"}})}}));
    BOOST_TEST(mentions(failure(zip), "p.zip(q.zip/a.native):3: error: bad"));
    BOOST_TEST(mentions(warnings, "p.zip(q.zip/a.native):2: warning: strange"));
}

BOOST_AUTO_TEST_CASE(damage_and_limits_are_errors) {
    std::string flipped = gzip_of("boardA");
    flipped[flipped.find('A')] = 'B';
    BOOST_TEST(mentions(failure(folder.write("a.native.gz", flipped)), "gzip file is damaged"));
    const Members job{{"job/index", std::string(600, 'x')}, {"b", std::string(600, 'x')}};
    BOOST_TEST(mentions(failure(folder.write("a.tar", tar_of(job).substr(0, 1300))), "damaged"));
    const auto zip = folder.write("a.zip", zip_of(job));
    BOOST_TEST(failure(zip, {.max_unpacked_bytes = 1200}).empty());
    BOOST_TEST(mentions(failure(zip, {.max_unpacked_bytes = 1199}), "--max-unpacked-bytes"));
    BOOST_TEST(mentions(failure(put("a", job), {.max_input_bytes = 1199}), "--max-input-bytes"));
    std::string nested = zip_of(job);
    for (int level = 0; level < 8; ++level) {
        nested = zip_of({{"a.zip", nested}});
    }
    BOOST_TEST(mentions(failure(folder.write("deep.zip", nested)), "more than 8 deep"));
}

BOOST_AUTO_TEST_CASE(neighbours_reach_one_folder_up_and_no_further) {
    native.action = [](Source& source, Context&) {
        const Neighbours own = source.neighbours(Reach::own_folder);
        BOOST_TEST(own.board == "a.native");
        BOOST_TEST(joined(own.files->names_in(""), " ") == "a.native b.txt");
        const Neighbours above = source.neighbours(Reach::folder_above);
        BOOST_TEST(above.board == "pcb/a.native");
        BOOST_TEST(joined(above.files->names_in(""), " ") == "project");
        BOOST_TEST(joined(above.files->names_in("lib"), " ") == "lib/c");
        BOOST_TEST(above.files->read("lib/c") == "C");
        for (const char* name : {"../secret", "lib/../../secret", "/secret", "lib", "lib/", ""}) {
            BOOST_TEST(!above.files->contains(name), name);
            BOOST_CHECK_THROW(static_cast<void>(above.files->read(name)), Error);
        }
    };
    const Members members{{"secret", ""},
                          {"p/project", ""},
                          {"p/lib/c", "C"},
                          {"p/pcb/a.native", "boardA"},
                          {"p/pcb/b.txt", ""}};
    BOOST_TEST(company(put("top", members) / "p/pcb/a.native") == "A");
    BOOST_TEST(company(folder.write("top.zip", zip_of(members))) == "A");
    native.action = [](Source& source, Context&) {
        BOOST_TEST(source.neighbours(Reach::own_folder).files == nullptr);
    };
    pipeline().run_bytes("board");
}

BOOST_AUTO_TEST_CASE(a_search_takes_a_job_or_a_set_for_one_board) {
    BOOST_TEST(search(put("all", {{"a/x/job/index", ""},
                                  {"b/job/index", ""},
                                  {"c/plots/1.plot", ""},
                                  {"c/drills/holes", ""},
                                  {"d/1.plot", ""}})) == "a/x:1 b:1 c:1 d:1");
    const std::string zipped = zip_of({{"1.plot", ""}});
    BOOST_TEST(search(put("set", {{"1.plot", ""}, {"plots.zip", zipped}})) == ".:1");
}

BOOST_AUTO_TEST_CASE(exports_and_copies_give_way_to_a_projects_design_file) {
    const std::string plots = zip_of({{"1.plot", ""}});
    const auto top = put("p", {{"a.native", "boardA"},
                               {"1.plot", ""},
                               {"fab/v1/x.zip", plots},
                               {"copy.zip", zip_of({{"a.native", "boardB"}})}});
    BOOST_TEST(search(top) == ".:3 a.native:0 copy.zip:3 fab/v1/x.zip:3");
    BOOST_TEST(company(top) == "A");
    BOOST_TEST(search(put("q", {{"a/a.native", "board"}, {"b/x/x.zip", plots}})) ==
               "a/a.native:0 b/x/x.zip:1");
}

BOOST_AUTO_TEST_CASE(an_archive_gives_way_to_the_folder_that_it_was_unpacked_into) {
    const std::string job = zip_of({{"job/index", "1"}});
    const auto top = put("p", {{"a/job/index", "1"}, {"a.zip", job}, {"b.zip", job}});
    BOOST_TEST(search(top) == "a:1 a.zip:3 b.zip:1");
}

BOOST_AUTO_TEST_CASE(a_file_option_may_name_a_folder_or_be_a_plain_word) {
    static constexpr std::array options{Option{.name = "old", .type = OptionType::file}};
    std::string seen;
    add<FakeTransform>({.name = "look", .options = options}).action = [&](Board&,
                                                                          Context& context) {
        seen = context.options().text("old");
        seen = seen == "builtin" ? seen : context.read_board("old").value().metadata.company;
    };
    const auto board = folder.write("a.native", "board");
    pipeline().set("old", put("old", {{"job/index", "1"}}).native()).run(board);
    BOOST_TEST(seen == "job/index=1;");
    pipeline().set("old", folder.write("z", zip_of({{"b.native", "boardB"}})).native()).run(board);
    BOOST_TEST(seen == "B");
    pipeline().set("old", "builtin").run(board);
    BOOST_TEST(seen == "builtin");
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::fakes
