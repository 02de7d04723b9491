#include "reading.h"

#include "guard.h"
#include "validation.h"

#include <pcbx/host.h>
#include <pcbx/support/bounds.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/strings.h>

#include <platform/process.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <ctime>

namespace pcbx::host {
namespace {

bool is_plain_extension(std::string_view text) {
    return text.size() > 1 && text.front() == '.' &&
           std::ranges::all_of(text.substr(1), [](char c) {
               return is_digit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' ||
                      c == '-';
           });
}

/// A link that came with a stranger's board could name any file. Where the board is a link too, as
/// in a build system's sandbox, the file may lie beside either end of that.
bool leads_away(const std::filesystem::path& file, const std::filesystem::path& board) {
    std::error_code ignored;
    const auto folder_of = [&](const std::filesystem::path& path) {
        return std::filesystem::canonical(path, ignored).parent_path();
    };
    const std::filesystem::path folder = folder_of(file);
    return folder != folder_of(board) &&
           !std::filesystem::equivalent(folder, file.parent_path() / ".", ignored);
}

class InputSource final : public Source {
public:
    InputSource(Session& session, const Input& input) : session_(&session), input_(&input) {}

    [[nodiscard]] std::string_view bytes() const override { return input_->bytes(); }
    [[nodiscard]] std::string_view name() const override { return input_->name; }

    [[nodiscard]] std::optional<std::string_view> sibling(std::string_view extension) override {
        if (input_->path.empty() || !is_plain_extension(extension)) {
            return std::nullopt;
        }
        for (const std::string& spelling : {std::string(extension), upper_case(extension)}) {
            const auto path = std::filesystem::path(input_->path).replace_extension(spelling);
            if (std::error_code ignored; std::filesystem::is_regular_file(path, ignored)) {
                if (!leads_away(path, input_->path)) {
                    return session_->side_file(path).bytes();
                }
                session_->warn("link-outside",
                               "this is a link out of the board's folder, so it is not read",
                               {.file = path});
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] Files* files() override { return nullptr; }
    [[nodiscard]] Neighbours neighbours(Reach /*reach*/) override { return {}; }
    void keep_as_read() override {}

private:
    Session* session_;
    const Input* input_;
};

struct ReaderChoice {
    const LoadedPlugin* reader = nullptr;
    /// It is unsure and the extension is not its own, so its refusal means an unknown format.
    bool long_shot = false;
};

/// Readers of other extensions are loaded only if those of this one are unsure.
ReaderChoice choose_reader(Session& session, const Input& input) {
    ReaderChoice best;
    Confidence highest = Confidence::none;
    for (const bool by_extension : {true, false}) {
        for (const LoadedPlugin* reader : session.request().registry->load([&](const Label& label) {
                 return label.kind == Reader::kind &&
                        matches_extension(label, input.name) == by_extension;
             })) {
            try {
                const Confidence confidence = guarded(
                    *reader, input.name, [&] { return reader->as<Reader>().probe(input.bytes()); });
                if (confidence > highest) {
                    best = {reader, !by_extension && confidence != Confidence::certain};
                    highest = confidence;
                }
            } catch (const Error& failure) {
                session.warn("broken-plugin",
                             reader->title() + " could not probe the file: " + failure.what(),
                             {.file = input.name});
            }
            if (highest == Confidence::certain) {
                return best;
            }
        }
    }
    return best;
}

std::string default_date(std::optional<std::time_t> moment) {
    const std::string_view fixed = platform::environment_variable("SOURCE_DATE_EPOCH");
    std::time_t seconds = 0;
    const auto [end, failure] = std::from_chars(fixed.begin(), fixed.end(), seconds);
    if (failure == std::errc() && end == fixed.end()) {
        moment = seconds;
    }
    const std::optional<std::tm> parts = moment ? platform::universal_time(*moment) : std::nullopt;
    if (!parts) {
        return "";
    }
    std::array<char, 40> text{};
    return {text.data(), std::strftime(text.data(), text.size(), "%Y-%m-%d %H:%M:%S", &*parts)};
}

Board run_reader(Session& session, const Input& input, ReaderChoice choice, bool for_side_file) {
    const LoadedPlugin& reader = *choice.reader;
    const Step step = make_step(session.request(), reader);
    StepContext context(session, step, input.name, for_side_file);
    InputSource source(session, input);
    Board board;
    try {
        board =
            guarded(reader, input.name, [&] { return reader.as<Reader>().read(source, context); });
    } catch (const Error& refusal) {
        if (choice.long_shot) {
            throw UnknownFormat(refusal.what(), refusal.diagnostic().place);
        }
        throw;
    }

    const std::filesystem::path path = input.name;
    Metadata& metadata = board.metadata;
    metadata.format = reader.description->name;
    metadata.file_name = to_utf8(path.filename().native());
    if (metadata.title.empty()) {
        metadata.title = to_utf8(path.stem().native());
    }
    if (metadata.date.empty()) {
        metadata.date = default_date(input.modified);
    }
    validate(board, reader.title(), input.name, session.threads());
    return board;
}

} // namespace

Board read_main_board(Session& session, const Input& input, const LoadedPlugin* reader) {
    if (input.size == 0) {
        throw UnknownFormat("the file is empty", {.file = input.name});
    }
    const ReaderChoice choice =
        reader != nullptr ? ReaderChoice{reader} : choose_reader(session, input);
    if (choice.reader == nullptr) {
        // Its markers may hide the words by which a format is known.
        reject_merge_conflict(input.bytes(), {.file = input.name});
        throw UnknownFormat("no reader recognises this file; --list-plugins shows the formats, and "
                            "--format forces one",
                            {.file = input.name});
    }
    Board board = run_reader(session, input, choice, false);
    if (outline_bounds(board).empty()) {
        session.warn("no-outline", "the board has no outline, so its size is fitted to the rest",
                     {.file = input.name});
    }
    return board;
}

std::optional<Board> read_side_board(Session& session, const Input& input) {
    const ReaderChoice choice = choose_reader(session, input);
    try {
        return choice.reader != nullptr ? std::optional(run_reader(session, input, choice, true))
                                        : std::nullopt;
    } catch (const UnknownFormat&) {
        return std::nullopt;
    }
}

} // namespace pcbx::host
