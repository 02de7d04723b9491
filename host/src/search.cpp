#include "search.h"

#include "examination.h"
#include "file_names.h"
#include "probing.h"

#include <pcbx/support/strings.h>

#include <algorithm>
#include <iterator>
#include <set>
#include <span>

namespace pcbx::host {
namespace {

std::size_t count_of(std::span<const Find> finds, Finding finding) {
    return std::ranges::count(finds, finding, &Find::finding);
}

/// A project is made with one tool. Design files of several formats are a collection.
bool is_one_format(const std::vector<const Find*>& designs) {
    std::set<std::string> extensions;
    for (const Find* design : designs) {
        const std::filesystem::path name = without_compression(design->name);
        extensions.insert(lower_case(name.extension().native()));
    }
    return extensions.size() == 1;
}

/// A project's exports and zipped copies give way to its design files.
void give_way(const std::string& folder, std::vector<Find>& finds) {
    std::vector<const Find*> designs;
    bool has_own_design = false;
    for (const Find& find : finds) {
        if (find.finding == Finding::design) {
            designs.push_back(&find);
            has_own_design = has_own_design || folder_of(find.name) == folder;
        }
    }
    const bool is_project = is_one_format(designs);
    for (Find& find : finds) {
        if (find.finding == Finding::derived && !designs.empty() &&
            (find.name == folder ||
             (is_project && (has_own_design || folder_of(find.name) == folder)))) {
            find.finding = Finding::passed_over;
            find.reason = find.name == folder ? "its exported files give way to the design file "
                                              : "it is taken for an export or a copy of ";
            find.reason += file_name_of(designs.front()->name);
        }
    }
}

/// An archive gives way to what was unpacked from it into a folder of its name.
void prefer_unpacked(std::vector<Find>& finds) {
    std::set<std::string> boards;
    for (const Find& find : finds) {
        if (find.finding <= Finding::derived) {
            boards.insert(find.name);
        }
    }
    for (Find& find : finds) {
        if (find.finding != Finding::derived || !is_archive_name(find.name)) {
            continue;
        }
        const std::string plain = without_compression(find.name);
        const std::string folder = plain.substr(0, plain.rfind('.')) + '/';
        if (boards.contains(folder)) {
            find.finding = Finding::passed_over;
            find.reason = "it is taken for a copy of the folder of the same name";
        }
    }
}

class Surveyor {
public:
    Surveyor(Registry& registry, Store& store, std::filesystem::path left_out)
        : registry_(&registry), store_(&store), left_out_(std::move(left_out)) {
        for (const Label* label : registry.labels()) {
            if (label->kind == Reader::kind) {
                readers_.push_back(label);
            }
        }
    }

    std::vector<Find> walk(const std::string& folder) {
        std::vector<Find> finds;
        std::vector<std::string> unvisited;
        const Listing& listing = store_->list(folder);
        if (!listing.failure.empty()) {
            finds.push_back({folder, Finding::unreadable, listing.failure});
        }
        for (const auto& [step, entry] : listing.entries) {
            const std::string name = folder + step;
            const bool is_folder = step.ends_with('/');
            if (!is_folder && !has_reader(step) && !is_archive_name(step)) {
                continue;
            }
            if (is_folder && is_left_out(name)) {
                unvisited.push_back(name);
            } else if (step.starts_with('.')) {
                finds.push_back({name, Finding::hidden, "it is hidden"});
            } else if (entry.kind == EntryKind::link_to_folder) {
                finds.push_back({name, Finding::passed_over, "it is a link to a folder"});
            } else if (is_backup_name(step)) {
                finds.push_back({name, Finding::passed_over, "its name is that of a backup"});
                unvisited.push_back(name);
            } else if (is_folder) {
                std::ranges::move(walk(name), std::back_inserter(finds));
            } else {
                finds.push_back(judge_file(name));
                store_->release();
            }
        }
        take_claim(folder, unvisited, finds);
        pass_over_refused(finds);
        give_way(folder, finds);
        return finds;
    }

    std::vector<Error> failures;

private:
    [[nodiscard]] bool has_reader(const std::string& name) const {
        const std::string plain = without_compression(name);
        return std::ranges::any_of(readers_, [&](const Label* label) {
            return matches_extension(*label, name) || matches_extension(*label, plain);
        });
    }

    [[nodiscard]] bool is_left_out(const std::string& folder) const {
        std::error_code ignored;
        return !left_out_.empty() &&
               std::filesystem::equivalent(store_->path_of(folder), left_out_, ignored);
    }

    /// An extension that only boards have is believed, so that a damaged board is an error.
    Find judge_file(const std::string& name) {
        if (!has_general_extension(name)) {
            const auto readers = registry_->load([&](const Label& label) {
                return label.kind == Reader::kind && matches_extension(label, name);
            });
            const bool is_export = std::ranges::all_of(
                readers, [](const LoadedPlugin* reader) { return reads_exports(*reader); });
            return {name, is_export ? Finding::derived : Finding::design};
        }
        try {
            const Verdict verdict = examine(*registry_, {store_, name});
            const Bid& bid = verdict.bid;
            if (!verdict.inside.empty()) {
                return {name, Finding::derived, "", loose_claimant(verdict.inside)};
            }
            if (bid.confidence >= Confidence::likely && !is_refusal(bid)) {
                const bool is_loose = bid.for_files && bid.confidence != Confidence::certain;
                const bool is_own =
                    !reads_exports(*bid.reader) && !is_loose && !verdict.subject.unpacked;
                return {name, is_own ? Finding::design : Finding::derived, "",
                        is_loose ? bid.reader : nullptr};
            }
            if (verdict.is_own_archive) {
                return {name, Finding::design};
            }
            if (bid.unreadable) {
                failures.push_back(*bid.unreadable);
            } else if (bid.for_files) {
                return {name, Finding::passed_over, "it holds too little of a design"};
            }
        } catch (const Error& failure) {
            failures.push_back(failure);
        }
        return {name, Finding::doubtful};
    }

    /// Of an archive that holds one folder of loose files.
    const LoadedPlugin* loose_claimant(const std::vector<Subject>& inside) {
        if (inside.size() != 1 || !inside.front().is_folder()) {
            return nullptr;
        }
        const Bid bid = best_bid(*registry_, inside.front());
        return bid.confidence == Confidence::likely ? bid.reader : nullptr;
    }

    /// A reader with no extension of its own, such as one that only names what cannot be read.
    static bool is_refusal(const Bid& bid) {
        return bid.long_shot && bid.reader->description->extensions.empty();
    }

    /// A design in a format that is known not to be read does not stand in its exports' way.
    void pass_over_refused(std::vector<Find>& finds) {
        const bool has_exports = count_of(finds, Finding::derived) != 0;
        for (Find& find : finds) {
            if (!has_exports || find.finding != Finding::design || find.claimant != nullptr ||
                find.is_examined) {
                continue;
            }
            find.is_examined = true;
            try {
                if (is_refusal(examine(*registry_, {store_, find.name}).bid)) {
                    find.finding = Finding::passed_over;
                    find.reason = "its format is not read, and there are exported files";
                }
            } catch (const Error& failure) {
                failures.push_back(failure);
            }
            store_->release();
        }
    }

    Bid claim_of(const std::string& folder) {
        Bid bid = best_bid(*registry_, {store_, folder});
        store_->release();
        return bid;
    }

    /// A reader sees all that lies below, so it may also claim the folders around its design. A job
    /// is the innermost of those. Loose files are the outermost that holds no other board, since
    /// plots, drills and lists are often kept apart, and the plots may be zipped.
    void take_claim(const std::string& folder, const std::vector<std::string>& unvisited,
                    std::vector<Find>& finds) {
        const Bid bid = claim_of(folder);
        const auto has_same_claim = [&](const std::string& other) {
            return other.ends_with('/') && claim_of(other).reader == bid.reader;
        };
        if (bid.confidence < Confidence::likely || std::ranges::any_of(unvisited, has_same_claim)) {
            return;
        }
        const bool is_loose = bid.confidence == Confidence::likely;
        const auto is_inner = [&](const Find& find) { return find.claimant == bid.reader; };
        const auto is_set = [&](const Find& find) {
            return is_inner(find) && find.finding == Finding::derived;
        };
        // Two are the plots and their zip: the claim says that only one folder holds loose ones.
        const auto sets = static_cast<std::size_t>(std::ranges::count_if(finds, is_set));
        if (is_loose && sets <= 2 && count_of(finds, Finding::derived) == sets &&
            count_of(finds, Finding::design) == 0) {
            for (Find& find : finds) {
                if (sets == 2 && is_set(find) && !find.name.ends_with('/')) {
                    find = {find.name, Finding::passed_over, "it is taken for a copy of the plots"};
                }
            }
            std::erase_if(finds, is_set);
        }
        if (std::ranges::any_of(finds, [&](const Find& find) {
                return is_inner(find) && find.name.ends_with('/');
            })) {
            return;
        }
        if (!is_loose || count_of(finds, Finding::design) == 0) {
            const Label label = label_of(Reader::kind, *bid.reader->description);
            std::erase_if(finds, [&](const Find& find) {
                return find.finding == Finding::doubtful ||
                       (!is_loose && matches_extension(label, find.name));
            });
        }
        const bool is_derived = is_loose || reads_exports(*bid.reader);
        finds.push_back(
            {folder, is_derived ? Finding::derived : Finding::design, "", bid.reader, is_loose});
    }

    Registry* registry_;
    Store* store_;
    std::filesystem::path left_out_;
    std::vector<const Label*> readers_;
};

} // namespace

Survey survey(Registry& registry, const Subject& folder, const std::filesystem::path& left_out) {
    Surveyor surveyor(registry, *folder.store, left_out);
    std::vector<Find> finds = surveyor.walk(folder.name);
    prefer_unpacked(finds);
    return {std::move(finds), std::move(surveyor.failures)};
}

std::vector<Find> best_of(const Survey& survey, const std::string& folder) {
    const Finding best =
        count_of(survey.finds, Finding::design) != 0 ? Finding::design : Finding::derived;
    std::vector<Find> result = survey.finds;
    std::erase_if(result, [&](const Find& find) { return find.finding != best; });
    const auto own = std::ranges::find(result, folder, &Find::name);
    if (own == result.end()) {
        return result;
    }
    // Loose plots give way to a fuller export among them.
    const Find whole = std::move(*own);
    result.erase(own);
    std::erase_if(result, [&](const Find& find) {
        return !whole.is_loose || find.claimant == whole.claimant;
    });
    return result.empty() ? std::vector{whole} : result;
}

std::vector<Found> search_disk(Registry& registry, const std::filesystem::path& folder,
                               const std::filesystem::path& left_out, const Limits& limits) {
    Allowance allowance(limits, [&](const auto& path) { return read_input(path, limits); });
    const std::unique_ptr<Store> store = store_of_folder(folder, allowance);
    const Survey found = survey(registry, {store.get(), ""}, left_out);
    std::set<std::string> best;
    for (const Find& find : best_of(found, "")) {
        best.insert(find.name);
    }
    std::vector<Found> result;
    result.reserve(found.finds.size());
    for (const Find& find : found.finds) {
        result.push_back({store->path_of(find.name), find.finding, find.reason,
                          best.contains(find.name) && find.finding <= Finding::derived,
                          has_general_extension(find.name)});
    }
    std::ranges::stable_sort(result, {}, &Found::path);
    return result;
}

} // namespace pcbx::host
