#include "board_list.h"

#include "recognition.h"

#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <map>
#include <set>

namespace pcbx::cli {
namespace {

namespace fs = std::filesystem;

/// Hidden entries, and the names that design tools and editors give their copies.
bool is_backup(const fs::path& entry, bool folder) {
    using Words = std::initializer_list<std::string_view>;
    const std::string name = lower_case((folder ? entry.filename() : entry.stem()).native());
    const auto begins = [&](std::string_view start) { return name.starts_with(start); };
    const auto ends = [&](std::string_view end) { return name.ends_with(end); };
    if (std::ranges::any_of(
            Words{".", "~", "#", "_autosave", "_saved_", "backup of ", "previous backup of "},
            begins)) {
        return true;
    }
    if (folder) {
        return std::ranges::any_of(Words{"-backups", "_backups", "-backup", "_backup"}, ends) ||
               std::ranges::count(Words{"backup", "backups", "history", "autosave"}, name) != 0;
    }
    return std::ranges::any_of(Words{".bak", "-bak", ".backup", ".autosave", "~"}, ends) ||
           name.find(".~(") != std::string::npos;
}

bool has_general_extension(const fs::path& file) {
    constexpr std::array<std::string_view, 5> general{".csv", ".json", ".txt", ".xml", ".zip"};
    return std::ranges::count(general, lower_case(file.extension().native())) != 0;
}

fs::path full_path(const std::string& path) { return fs::absolute(path).lexically_normal(); }

void search_folder(const std::string& top, const std::string& output_folder, const Host& host,
                   BoardList& list) {
    const std::size_t first = list.boards.size();
    for (std::vector<std::string> pending{top}; !pending.empty();) {
        const std::string folder = std::move(pending.back());
        pending.pop_back();
        std::error_code failure;
        for (fs::directory_iterator entry(folder, failure), end; !failure && entry != end;
             entry.increment(failure)) {
            const fs::path& path = entry->path();
            std::error_code ignored;
            if (entry->is_directory(ignored)) {
                if (!entry->is_symlink(ignored) && !is_backup(path, true) &&
                    !fs::equivalent(path, output_folder, ignored)) {
                    pending.push_back(path);
                }
            } else if (entry->is_regular_file(ignored) && !is_backup(path, false) &&
                       !host.names_for(PluginKind::reader, path).empty()) {
                list.boards.push_back({path, "", has_general_extension(path)});
            }
        }
        if (failure) {
            list.errors.push_back({Severity::error,
                                   "cannot list the folder: " + failure.message(),
                                   {.file = folder}});
        }
    }
    std::sort(list.boards.begin() + static_cast<std::ptrdiff_t>(first), list.boards.end(),
              [](const BoardFile& a, const BoardFile& b) { return a.path < b.path; });
}

/// The deepest folder that holds every input.
fs::path common_folder(const std::vector<std::string>& inputs) {
    fs::path common;
    for (const std::string& input : inputs) {
        const fs::path folder = full_path(is_folder(input) ? input + "/" : input).parent_path();
        if (common.empty()) {
            common = folder;
        }
        while (std::ranges::mismatch(common, folder).in1 != common.end()) {
            common = common.parent_path();
        }
    }
    return common;
}

/// When outputs go among the inputs, a search finds those of an earlier run.
void drop_earlier_outputs(const fs::path& root, const std::string& output_folder, const Host& host,
                          std::vector<BoardFile>& boards) {
    if (std::ranges::none_of(boards, &BoardFile::may_be_something_else)) {
        return;
    }
    // By output, less its ending. A path takes several times the memory of its string.
    std::multimap<std::string, std::string> sources;
    for (const BoardFile& board : boards) {
        fs::path output = full_path(output_folder) / full_path(board.path).lexically_relative(root);
        sources.emplace(output.lexically_normal().native(), board.path);
        sources.emplace(output.replace_extension().lexically_normal().native(), board.path);
    }
    std::erase_if(boards, [&](const BoardFile& board) {
        const auto has_source = [&](const fs::path& stem) {
            const auto [first, last] = sources.equal_range(stem.native());
            return std::any_of(first, last,
                               [&](auto& source) { return source.second != board.path; });
        };
        // An ending may hold a writer's name before the extension.
        const fs::path stem = full_path(board.path).replace_extension();
        return board.may_be_something_else &&
               (has_source(stem) || has_source(fs::path(stem).replace_extension())) &&
               is_earlier_output(board.path, host);
    });
}

/// Outputs mirror the folders of the boards. Boards that differ only in extension keep it, and
/// any that would still clash, perhaps only in case, are numbered.
void name_outputs(const fs::path& root, const Host& host, std::vector<BoardFile>& boards) {
    const auto without_extension = [](const std::string& name) {
        return fs::path(name).replace_extension().native();
    };
    std::set<std::string> taken;
    for (BoardFile& board : boards) {
        board.output_stem = full_path(board.path).lexically_relative(root);
    }
    std::erase_if(boards,
                  [&](BoardFile& board) { return !taken.insert(board.output_stem).second; });
    taken.clear();
    std::map<std::string, int> stem_uses;
    for (const BoardFile& board : boards) {
        ++stem_uses[lower_case(without_extension(board.output_stem))];
    }
    // A board's name is not changed by, say, the archive of its Gerbers.
    std::set<const BoardFile*> others;
    for (const BoardFile& board : boards) {
        int& uses = stem_uses[lower_case(without_extension(board.output_stem))];
        if (uses > 1 && board.may_be_something_else &&
            likeness_to_board(board.path, host) == Confidence::none) {
            --uses;
            others.insert(&board);
        }
    }
    for (BoardFile& board : boards) {
        const std::string stem = without_extension(board.output_stem);
        const bool is_alone = stem_uses[lower_case(stem)] == 1 && !others.contains(&board);
        const std::string wanted = is_alone ? stem : board.output_stem;
        board.output_stem = wanted;
        for (int number = 2; !taken.insert(lower_case(board.output_stem)).second; ++number) {
            board.output_stem = wanted + "-" + std::to_string(number);
        }
    }
}

} // namespace

BoardList list_boards(const std::vector<std::string>& inputs, const std::string& output_folder,
                      const Host& host) {
    BoardList list;
    for (const std::string& input : inputs) {
        if (is_folder(input)) {
            search_folder(input, output_folder, host, list);
        } else {
            list.boards.push_back({input});
        }
    }
    const fs::path root = common_folder(inputs);
    if (!output_folder.empty()) {
        drop_earlier_outputs(root, output_folder, host, list.boards);
    }
    name_outputs(root, host, list.boards);
    return list;
}

bool is_folder(const std::string& path) {
    std::error_code ignored;
    return fs::is_directory(path, ignored);
}

} // namespace pcbx::cli
