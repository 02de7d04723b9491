#include "probing.h"

#include "guard.h"

#include <pcbx/files.h>

namespace pcbx::host {
namespace {

class Auction {
public:
    explicit Auction(const Subject& subject) : subject_(&subject), origin_(subject.place()) {}

    /// The bytes come first, as they need no unpacking. Returns whether a reader is certain.
    bool ask(const std::vector<const LoadedPlugin*>& readers, bool by_extension) {
        for (const bool for_files : {false, true}) {
            if (for_files ? !subject_->is_packed() : subject_->is_folder()) {
                continue;
            }
            for (const LoadedPlugin* reader : readers) {
                const Confidence confidence = for_files ? of_files(*reader) : of_bytes(*reader);
                if (confidence > best.confidence) {
                    best.reader = reader;
                    best.confidence = confidence;
                    best.for_files = for_files;
                    best.long_shot =
                        !by_extension && !for_files && confidence != Confidence::certain;
                }
                if (confidence == Confidence::certain) {
                    return true;
                }
            }
        }
        return false;
    }

    Bid best;

private:
    Confidence of_bytes(const LoadedPlugin& reader) {
        const std::string_view bytes = subject_->bytes();
        try {
            return guarded(reader, origin_, [&] { return reader.as<Reader>().probe(bytes); });
        } catch (const Error& failure) {
            best.faults.push_back({Severity::warning,
                                   reader.title() + " could not probe the file: " + failure.what(),
                                   origin_});
            return Confidence::none;
        }
    }

    Confidence of_files(const LoadedPlugin& plugin) {
        const FilesReader* const reader = files_reader(plugin);
        try {
            Files* const files = reader != nullptr ? subject_->files() : nullptr;
            return files == nullptr
                       ? Confidence::none
                       : guarded(plugin, origin_, [&] { return reader->probe_files(*files); });
        } catch (const Error& failure) {
            best.unreadable = failure;
            return Confidence::none;
        }
    }

    const Subject* subject_;
    Place origin_;
};

} // namespace

Bid best_bid(Registry& registry, const Subject& subject, const LoadedPlugin* only) {
    Auction auction(subject);
    if (only != nullptr) {
        auction.ask({only}, true);
        return std::move(auction.best);
    }
    const std::string name = subject.is_folder() ? "" : subject.source_name();
    for (const bool by_extension : {true, false}) {
        const auto wanted = [&](const Label& label) {
            return label.kind == Reader::kind && matches_extension(label, name) == by_extension;
        };
        if (auction.ask(registry.load(wanted), by_extension)) {
            break;
        }
    }
    return std::move(auction.best);
}

bool reads_exports(const LoadedPlugin& reader) { return reader.description->priority < 0; }

} // namespace pcbx::host
