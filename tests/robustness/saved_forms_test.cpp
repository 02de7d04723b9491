// Every sample gives the same result however it was saved and wherever it lies.
#include "support/checks.h"
#include "support/files.h"
#include "support/pipeline.h"

#include <pcbx/support/encoding.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <clocale>
#include <cstdlib>
#include <functional>
#include <locale>
#include <map>

using namespace pcbx;
using namespace pcbx::test;

namespace {

namespace fs = std::filesystem;

struct Sample {
    std::string name;
    std::string bytes;
    std::string option; ///< That names it, if it is a side file.

    [[nodiscard]] bool is_text() const { return bytes.find('\0') == std::string::npos; }
};

/// Each text has a value or a name beyond ASCII, which Windows-1252 can spell too.
std::vector<Sample> all_samples() {
    std::vector<Sample> samples;
    for (const char* folder : {"boards", "side-files"}) {
        for (const auto& entry : fs::directory_iterator(sample(folder))) {
            const fs::path& file = entry.path();
            Sample& next = samples.emplace_back(Sample{file.filename(), contents_of(file)});
            if (next.is_text()) {
                next.bytes = replaced(replaced(next.bytes, "GND", "GND±"), "100n", "0.1µ");
            }
            if (file.parent_path().filename() == "side-files") {
                next.option =
                    next.name == "rotations.csv" ? "rotation-corrections" : "extra-data-file";
            }
        }
    }
    BOOST_REQUIRE(samples.size() >= 12U);
    return samples;
}

/// What the writers make of the file, but for what is taken from its name and time.
std::string result_of(const Sample& original, const std::string& name, std::string_view bytes) {
    TemporaryFolder folder;
    const fs::path file = folder.write(name, bytes);
    Pipeline pipeline;
    Board board =
        pipeline.read_file(original.option.empty() ? file : sample("boards/blinker.kicad_pcb"));
    if (original.option == "extra-data-file") {
        board = pipeline.transform(std::move(board), "fields", {{original.option, file}});
    }
    const bool titled_by_name = board.metadata.title == to_utf8(file.stem().native());
    board.metadata = {.title = titled_by_name ? "" : board.metadata.title,
                      .revision = board.metadata.revision};
    std::string result = pipeline.write(
        board, "placement-csv",
        original.option == "rotation-corrections" ? Settings{{original.option, file}} : Settings{});
    result += pipeline.write(board, "generic-json");
    if (original.option.empty()) {
        for (const char* writer : {"pcbdata", "bom-csv", "svg", "html"}) {
            result += pipeline.write(board, writer);
        }
    }
    return result;
}

const std::string& clean_result(const Sample& original) {
    static std::map<std::string, std::string> results;
    std::string& result = results[original.name];
    if (result.empty()) {
        result = result_of(original, original.name, original.bytes);
    }
    return result;
}

Verdict reads_the_same(const Sample& original, const std::string& name, std::string_view bytes) {
    std::string result;
    const std::string error = error_from([&] { result = result_of(original, name, bytes); });
    const auto difference = std::ranges::mismatch(result, clean_result(original)).in1;
    Verdict verdict(error.empty() && result == clean_result(original));
    verdict.message() << original.name << " as " << name << ": " << error
                      << result.substr(difference - result.begin(), 80);
    return verdict;
}

using Saver = std::function<std::string(const std::string&)>;

/// Of a design that is a folder, with each of its files saved so.
std::string result_of(const fs::path& design, const Saver& save) {
    TemporaryFolder folder;
    for (const auto& [name, bytes] : files_below(design)) {
        folder.write("design/" + name,
                     save(replaced(replaced(bytes, "GND", "GND±"), "100n", "0.1µ")));
    }
    Pipeline pipeline;
    Board board = pipeline.read_file(folder.path() / "design");
    board.metadata = {};
    return pipeline.write(board, "generic-json") + pipeline.write(board, "placement-csv");
}

void check_texts_saved_by(const Saver& save) {
    for (const auto& design : fs::directory_iterator(sample("designs"))) {
        const std::string clean = result_of(design, [](const std::string& text) { return text; });
        BOOST_TEST((result_of(design, save) == clean), design.path().filename());
    }
    for (const Sample& original : all_samples()) {
        if (original.is_text()) {
            BOOST_TEST(reads_the_same(original, original.name, save(original.bytes)));
        }
    }
}

/// In units of `width` bytes. No sample has a character beyond 16 bits.
std::string widened(std::string_view text, std::size_t width, bool big_endian) {
    std::string bytes;
    while (!text.empty()) {
        const char32_t character = take_character(text);
        for (std::size_t byte = 0; byte < width; ++byte) {
            bytes += static_cast<char>(character >> (8 * (big_endian ? width - 1 - byte : byte)));
        }
    }
    return bytes;
}

std::string with_crlf(const std::string& text) {
    return replaced(replaced(text, "\r\n", "\n"), "\n", "\r\n");
}

constexpr const char* byte_order_mark = "\uFEFF";

/// Sets the process's locale as an embedder may. It is compiled here, as few machines have it.
class GermanLocale {
public:
    // NOLINTBEGIN(concurrency-mt-unsafe,bugprone-command-processor): no other thread runs.
    GermanLocale() {
        const std::string command =
            "localedef -i de_DE -f ISO-8859-1 '" + (folder_.path() / "de_DE").string() + "'";
        BOOST_REQUIRE_MESSAGE(std::system(command.c_str()) == 0, "the package locales is needed");
        setenv("LOCPATH", folder_.path().c_str(), 1);
        // Not std::locale("de_DE"), for which glibc leaks a copy of LOCPATH.
        std::locale::global(std::locale(std::locale::classic(), new Punctuation));
        BOOST_REQUIRE(std::setlocale(LC_ALL, "de_DE") != nullptr);
        BOOST_REQUIRE(*std::localeconv()->decimal_point == ',');
    }
    ~GermanLocale() {
        std::locale::global(std::locale::classic());
        unsetenv("LOCPATH");
    }
    // NOLINTEND(concurrency-mt-unsafe,bugprone-command-processor)

private:
    struct Punctuation : std::numpunct<char> {
        char do_decimal_point() const override { return ','; }
        char do_thousands_sep() const override { return '.'; }
        std::string do_grouping() const override { return "\3"; }
    };

    TemporaryFolder folder_;
};

} // namespace

BOOST_AUTO_TEST_CASE(with_a_byte_order_mark) {
    check_texts_saved_by([](const std::string& text) { return byte_order_mark + text; });
}

BOOST_AUTO_TEST_CASE(with_windows_line_ends) { check_texts_saved_by(with_crlf); }

BOOST_AUTO_TEST_CASE(as_utf16) {
    check_texts_saved_by([](const std::string& text) {
        return widened(byte_order_mark + with_crlf(text), 2, false);
    });
    check_texts_saved_by(
        [](const std::string& text) { return widened(byte_order_mark + text, 2, true); });
    check_texts_saved_by([](const std::string& text) { return widened(text, 2, false); });
}

BOOST_AUTO_TEST_CASE(in_a_legacy_code_page) {
    check_texts_saved_by([](const std::string& text) { return widened(text, 1, false); });
    for (const Sample& original : all_samples()) {
        if (original.is_text() && original.option.empty()) {
            BOOST_TEST(mentions(clean_result(original), "GND±"));
        }
    }
}

BOOST_AUTO_TEST_CASE(with_any_extension_or_none) {
    for (const Sample& original : all_samples()) {
        BOOST_TEST(reads_the_same(original, upper_case(original.name), original.bytes));
        for (const char* name : {"file", "file.txt", "file.json", "file.brd", "file.zip"}) {
            BOOST_TEST(reads_the_same(original, name, original.bytes));
        }
    }
}

BOOST_AUTO_TEST_CASE(in_a_path_of_any_script) {
    for (const Sample& original : all_samples()) {
        for (const std::string start : {"my boards/плата 電路板 لوحة 🔌 ", "caf\xE9/caf\xE9 "}) {
            BOOST_TEST(reads_the_same(original, start + original.name, original.bytes));
        }
    }
}

BOOST_AUTO_TEST_CASE(under_a_locale_with_a_decimal_comma) {
    const std::vector<Sample> samples = all_samples();
    std::ranges::for_each(samples, clean_result);
    const GermanLocale locale;
    for (const Sample& original : samples) {
        BOOST_TEST(reads_the_same(original, original.name, original.bytes));
    }
}

BOOST_AUTO_TEST_CASE(a_merge_conflict_is_named_with_its_line) {
    for (const Sample& original : all_samples()) {
        const std::vector<std::string_view> lines = split(trimmed(original.bytes), '\n');
        for (const std::size_t place : {std::size_t{0}, lines.size() / 2, lines.size() - 1}) {
            std::string text;
            for (std::size_t index = 0; index < lines.size(); ++index) {
                const std::string line = std::string(lines[index]) + '\n';
                text += index != place
                            ? line
                            : "<<<<<<< HEAD\n" + line + "=======\n" + line + ">>>>>>> b\n";
            }
            if (original.is_text()) {
                const std::string error =
                    error_from([&] { result_of(original, original.name, text); });
                BOOST_TEST(mentions(error, original.name + ":" + std::to_string(place + 1) +
                                               ":1: error: the file has an unresolved merge"));
            }
        }
    }
}
