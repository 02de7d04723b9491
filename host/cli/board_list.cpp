#include "board_list.h"

#include "files.h"
#include "recognition.h"

#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <map>
#include <numeric>
#include <set>

namespace pcbx::cli {
namespace {

namespace fs = std::filesystem;

fs::path full_path(const std::string& path) { return fs::absolute(path).lexically_normal(); }

void search_folder(const std::string& folder, const Arguments& arguments, const Host& host,
                   BoardList& list) {
    for (Found& found : host.search(folder, arguments.output_folder, arguments.limits)) {
        if (found.finding == Finding::unreadable) {
            list.errors.push_back({Severity::error, found.reason, {.file = found.path}});
        } else if (found.finding == Finding::passed_over || found.finding == Finding::hidden) {
            list.passed_over.push_back(std::move(found));
        } else {
            list.boards.push_back(
                {found.path, "", found.has_general_name, found.finding, found.is_main});
        }
    }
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
                          BoardList& list) {
    std::vector<BoardFile>& boards = list.boards;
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
        const bool is_output =
            board.may_be_something_else &&
            (has_source(stem) || has_source(fs::path(stem).replace_extension())) &&
            is_earlier_output(board.path, host);
        if (is_output) {
            list.passed_over.push_back(
                {board.path, Finding::hidden, "it is the output of an earlier run"});
        }
        return is_output;
    });
}

/// A compressed file loses two extensions, and a folder none.
std::string without_extension(const BoardFile& board) {
    fs::path name = board.output_stem;
    if (const std::string last = lower_case(name.extension().native());
        last == ".gz" || last == ".z") {
        name.replace_extension();
    }
    return is_folder(board.path) ? board.output_stem : name.replace_extension().native();
}

/// Outputs mirror the folders of the boards. Boards that differ only in extension keep it, and
/// any that would still clash, perhaps only in case, are numbered.
void name_outputs(const fs::path& root, std::vector<BoardFile>& boards) {
    std::set<std::string> taken;
    for (BoardFile& board : boards) {
        const fs::path name = (full_path(board.path) / "").parent_path().lexically_relative(root);
        board.output_stem = name == "." ? (root / "").parent_path().filename() : name;
    }
    std::erase_if(boards,
                  [&](BoardFile& board) { return !taken.insert(board.output_stem).second; });
    taken.clear();
    // A board's name is not changed by, say, the archive of its Gerbers.
    std::map<std::string, std::array<int, 3>> stem_uses; // By Finding.
    for (const BoardFile& board : boards) {
        ++stem_uses[lower_case(without_extension(board))].at(
            static_cast<std::size_t>(board.finding));
    }
    for (BoardFile& board : boards) {
        const std::string stem = without_extension(board);
        const std::array<int, 3>& uses = stem_uses[lower_case(stem)];
        const bool is_alone =
            std::accumulate(uses.begin(), uses.begin() + static_cast<int>(board.finding) + 1, 0) ==
            1;
        const std::string wanted = is_alone ? stem : board.output_stem;
        board.output_stem = wanted;
        for (int number = 2; !taken.insert(lower_case(board.output_stem)).second; ++number) {
            board.output_stem = wanted + "-" + std::to_string(number);
        }
    }
}

/// Leaves the one board that the folder stands for, if there are not several.
void keep_only_board(const Arguments& arguments, BoardList& list) {
    const auto is_main = [&](const BoardFile& board) {
        const auto is_board = [&](const WriterChoice& output) {
            return board.may_be_something_else && same_file(output.path, board.path);
        };
        return board.is_main && std::ranges::none_of(arguments.outputs, is_board) &&
               std::ranges::none_of(arguments.writers, is_board);
    };
    const auto count = std::ranges::count_if(list.boards, is_main);
    if (count <= 1) {
        // The reader that --format names may take the folder, whatever else is in it.
        const std::string path = count == 0 || arguments.has_format
                                     ? arguments.inputs.front()
                                     : std::ranges::find_if(list.boards, is_main)->path;
        list.boards = {{path}};
        list.many = false;
    }
}

} // namespace

BoardList list_boards(const Arguments& arguments, bool wants_one, const Host& host) {
    const std::vector<std::string>& inputs = arguments.inputs;
    BoardList list{.many = inputs.size() > 1 || is_folder(inputs.front())};
    for (const std::string& input : inputs) {
        if (is_folder(input)) {
            search_folder(input, arguments, host, list);
        } else {
            list.boards.push_back({input});
        }
    }
    const bool is_one_design =
        list.boards.size() == 1 && list.boards.front().path == inputs.front();
    if (list.many && inputs.size() == 1 && (wants_one || is_one_design)) {
        keep_only_board(arguments, list);
    }
    const fs::path root = common_folder(inputs);
    if (!arguments.output_folder.empty()) {
        drop_earlier_outputs(root, arguments.output_folder, host, list);
    }
    name_outputs(root, list.boards);
    return list;
}

bool is_folder(const std::string& path) {
    std::error_code ignored;
    return fs::is_directory(path, ignored);
}

} // namespace pcbx::cli
