#include "source.h"

#include <pcbx/support/encoding.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <filesystem>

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

/// A folder has its own name even if it was given as "." or with a slash.
std::string name_for_reader(const Subject& subject) {
    const std::filesystem::path path = subject.source_name();
    if (subject.is_folder() &&
        (!path.has_filename() || path.filename() == "." || path.filename() == "..")) {
        std::error_code ignored;
        return std::filesystem::canonical(path, ignored);
    }
    return path;
}

} // namespace

SubjectSource::SubjectSource(Session& session, Subject subject)
    : session_(&session), subject_(std::move(subject)), name_(name_for_reader(subject_)) {}

std::optional<std::string_view> SubjectSource::sibling(std::string_view extension) {
    if (subject_.is_folder() || !is_plain_extension(extension)) {
        return std::nullopt;
    }
    const std::optional<std::string_view> found = file_beside(std::string(extension));
    return found || extension == upper_case(extension) ? found : file_beside(upper_case(extension));
}

std::optional<std::string_view> SubjectSource::file_beside(const std::string& extension) {
    const auto beside = [&](const std::string& board) {
        return std::filesystem::path(subject_.unpacked ? without_compression(board) : board)
            .replace_extension(extension);
    };
    Store& store = *subject_.store;
    const std::filesystem::path board = store.path_of(subject_.name);
    if (board.empty()) {
        const std::string member = beside(subject_.name);
        return store.find(member) != nullptr ? std::optional(store.read(member)) : std::nullopt;
    }
    const std::filesystem::path path = beside(board);
    if (std::error_code ignored; !std::filesystem::is_regular_file(path, ignored)) {
        return std::nullopt;
    }
    if (leads_away(path, board)) {
        session_->warn("link-outside",
                       "this is a link out of the board's folder, so it is not read",
                       {.file = path});
        return std::nullopt;
    }
    return session_->side_file(path).bytes();
}

Neighbours SubjectSource::neighbours(Reach reach) {
    Store& store = *subject_.store;
    const bool above = reach == Reach::folder_above;
    if (subject_.is_folder()) {
        return {};
    }
    const std::filesystem::path board = store.path_of(subject_.name);
    if (board.empty()) {
        const std::string own = folder_of(subject_.name);
        if (store.find(subject_.name) == nullptr || (above && own.empty())) {
            return {};
        }
        const std::string folder = above ? folder_of(own) : own;
        return {&store.files(folder), subject_.name.substr(folder.size())};
    }
    std::filesystem::path folder = board.parent_path();
    std::filesystem::path name = board.filename();
    if (above) {
        std::error_code ignored;
        const std::filesystem::path own = std::filesystem::canonical(folder / ".", ignored);
        if (!own.has_filename()) {
            return {};
        }
        // Messages keep to the user's spelling where it leads to the same place.
        const bool is_plain =
            folder.filename() == own.filename() &&
            std::filesystem::equivalent(folder.parent_path() / ".", own.parent_path(), ignored);
        folder = is_plain ? folder.parent_path() : own.parent_path();
        name = own.filename() / name;
    }
    std::unique_ptr<Store>& around = surroundings_.at(above ? 1 : 0);
    if (!around) {
        around = store_of_folder(folder, store.allowance());
    }
    return {&around->files(""), to_utf8(name.native())};
}

} // namespace pcbx::host
