#include "reading.h"

#include "completion.h"
#include "examination.h"
#include "guard.h"
#include "search.h"
#include "source.h"
#include "validation.h"

#include <pcbx/host.h>
#include <pcbx/support/bounds.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/outline_fonts.h>
#include <pcbx/support/strings.h>

#include <platform/files.h>

#include <algorithm>
#include <memory>
#include <vector>

namespace pcbx::host {
namespace {

Error several_designs(std::vector<std::string> paths, const Place& place) {
    constexpr std::size_t most_named = 10;
    const std::size_t count = paths.size();
    paths.resize(std::min(count, most_named));
    return Error("there are " + std::to_string(count) + " designs in it; name one of them: " +
                     joined(paths, ", ") + (count > most_named ? ", ..." : ""),
                 place);
}

/// Reads one design, and holds its files meanwhile.
class DesignReading {
public:
    DesignReading(Session& session, const LoadedPlugin* forced, bool for_side_file)
        : session_(&session), registry_(&*session.request().registry), forced_(forced),
          for_side_file_(for_side_file),
          allowance_(session.request().limits, [this](const auto& path) { return load(path); }) {}

    Board read(Input input) { return read(keep(std::move(input))); }

    Board read_path(const std::filesystem::path& path) {
        const std::optional<platform::FileStatus> status = platform::status_of(path);
        if (status && status->is_folder) {
            return read_folder(path);
        }
        for (std::filesystem::path outer = path; !status && outer.has_relative_path();) {
            outer = outer.parent_path();
            if (const auto found = platform::status_of(outer); found && found->is_regular) {
                const std::string rest = to_utf8(path.native().substr(outer.native().size()));
                return read(descend(keep(load(outer)), rest));
            }
        }
        return read(load(path));
    }

private:
    /// A side file may be a pipe that its plugin reads as well, so the session keeps it.
    Input load(const std::filesystem::path& path) {
        if (!for_side_file_) {
            return session_->read(path);
        }
        const Input& kept = session_->side_file(path);
        Input copy = copy_input(kept.bytes(), kept.name, allowance_.limits);
        copy.path = kept.path;
        copy.modified = kept.modified;
        return copy;
    }

    Subject keep(Input input) {
        return {stores_.emplace_back(store_of(std::move(input), allowance_)).get(), only_file};
    }

    Board read_folder(const std::filesystem::path& path) {
        const Subject folder{stores_.emplace_back(store_of_folder(path, allowance_)).get(), ""};
        if (forced_ != nullptr && best_bid(*registry_, folder, forced_).reader != nullptr) {
            return run({folder, {.reader = forced_}});
        }
        // The search has stores of its own, as what it only looks at is no input of this run.
        std::vector<std::string> designs;
        for (const Found& found : search_disk(*registry_, path, {}, allowance_.limits)) {
            if (found.finding == Finding::unreadable) {
                throw Error(found.reason, {.file = found.path});
            }
            if (found.is_main) {
                designs.push_back(found.path);
            }
        }
        if (designs.size() > 1) {
            throw several_designs(designs, {.file = path});
        }
        if (!designs.empty() && designs.front() != path.native()) {
            return read_path(designs.front());
        }
        return run({folder, best_bid(*registry_, folder, forced_)});
    }

    Board read(const Subject& subject) {
        if (!subject.is_folder() && subject.bytes().empty()) {
            throw UnknownFormat("the file is empty", subject.place());
        }
        const Verdict verdict = examine(*registry_, subject, forced_);
        if (verdict.inside.size() > 1) {
            std::vector<std::string> paths;
            paths.reserve(verdict.inside.size());
            for (const Subject& design : verdict.inside) {
                paths.push_back(design.path());
            }
            throw several_designs(std::move(paths), subject.place());
        }
        return verdict.inside.empty() ? run(verdict) : read(verdict.inside.front());
    }

    static void refuse_if_unknown(const Verdict& verdict) {
        const Subject& subject = verdict.subject;
        const Bid& bid = verdict.bid;
        if (bid.unreadable && bid.confidence < Confidence::likely) {
            throw UnknownFormat(bid.unreadable->what(), bid.unreadable->diagnostic().place);
        }
        if (bid.reader != nullptr) {
            return;
        }
        if (subject.is_packed()) {
            throw UnknownFormat(subject.is_folder() ? "there is no board in this folder"
                                                    : "there is no board in this archive",
                                subject.place());
        }
        // Its markers may hide the words by which a format is known.
        reject_merge_conflict(subject.bytes(), subject.place());
        throw UnknownFormat("no reader recognises this file; --list-plugins shows the formats, and "
                            "--format forces one",
                            subject.place());
    }

    /// A file that a flag gives the reader, such as a placement file, belongs to the main board.
    [[nodiscard]] Step step_for(const LoadedPlugin& reader) const {
        if (!for_side_file_) {
            return make_step(session_->request(), reader);
        }
        Request request = session_->request();
        std::erase_if(request.flags, [&](const Field& flag) {
            const Option* option = find_option(*reader.description, flag.name);
            return option != nullptr && option->type == OptionType::file;
        });
        return make_step(request, reader);
    }

    Board run(const Verdict& verdict) {
        for (const Diagnostic& fault : verdict.bid.faults) {
            session_->warn("broken-plugin", fault.cause, fault.place);
        }
        refuse_if_unknown(verdict);
        const LoadedPlugin& reader = *verdict.bid.reader;
        const Place origin = verdict.subject.place();
        const Step step = step_for(reader);
        StepContext context(*session_, step, origin, for_side_file_);
        SubjectSource source(*session_, verdict.subject);
        Board board;
        try {
            board =
                guarded(reader, origin, [&] { return reader.as<Reader>().read(source, context); });
        } catch (const Error& refusal) {
            if (verdict.bid.long_shot) {
                throw UnknownFormat(refusal.what(), refusal.diagnostic().place);
            }
            throw;
        }
        if (!source.kept_as_read() || board.metadata.format.empty()) {
            complete_metadata(board.metadata, reader.description->name, verdict.subject,
                              source.name());
        }
        validate(board, reader.title(), origin.file, session_->threads());
        if (!source.kept_as_read()) {
            complete_parts(board);
            if (!for_side_file_) {
                guarded(reader, origin, [&] { draw_missing_letters(board, context); });
            }
        }
        if (!for_side_file_) {
            check_outline(board, origin);
        }
        return board;
    }

    void check_outline(const Board& board, const Place& origin) {
        if (outline_bounds(board).empty()) {
            session_->warn("no-outline",
                           "the board has no outline, so its size is fitted to the rest", origin);
        } else if (outline_misses_the_parts(board)) {
            session_->warn(
                "parts-outside-outline",
                "nearly all parts lie outside the outline, so the board's size is fitted to them",
                origin);
        }
    }

    Session* session_;
    Registry* registry_;
    const LoadedPlugin* forced_;
    bool for_side_file_;
    Allowance allowance_;
    std::vector<std::unique_ptr<Store>> stores_;
};

} // namespace

Board read_main_board(Session& session, const std::filesystem::path& path,
                      const LoadedPlugin* reader) {
    return DesignReading(session, reader, false).read_path(path);
}

Board read_main_board(Session& session, Input input, const LoadedPlugin* reader) {
    return DesignReading(session, reader, false).read(std::move(input));
}

std::optional<Board> read_side_board(Session& session, const std::filesystem::path& path) {
    try {
        return DesignReading(session, nullptr, true).read_path(path);
    } catch (const UnknownFormat&) {
        return std::nullopt;
    }
}

} // namespace pcbx::host
