#include "reports.h"

#include <pcbx/support/numbers.h>
#include <pcbx/support/output.h>
#include <pcbx/support/strings.h>
#include <pcbx/support/units.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::changes {
namespace {

/// Board text stays text: no markup, HTML, link, table cell, mention or reference to an issue.
std::string escaped(std::string_view text) {
    constexpr std::string_view marks = "\\`*[]<>|~&$!";
    constexpr std::string_view word_joiner = "&#8288;";
    const auto is_in_word = [&](std::size_t at) {
        return at < text.size() &&
               (is_digit(text[at]) || ((text[at] | 0x20) >= 'a' && (text[at] | 0x20) <= 'z'));
    };
    std::string result;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        // An underscore inside a word marks nothing, and footprints are full of them.
        if (marks.find(c) != std::string_view::npos ||
            (c == '_' && !(is_in_word(at - 1) && is_in_word(at + 1)))) {
            result += '\\';
        }
        result += static_cast<unsigned char>(c) < ' ' || c == '\x7F' ? ' ' : c;
        // Code hosts look for these after they have undone the backslashes.
        const std::string_view rest = text.substr(at + 1);
        if (((c == '@' || c == '#') && is_in_word(at + 1)) ||
            (c == ':' && rest.starts_with("//")) || (c == 'w' && rest.starts_with("ww."))) {
            result += word_joiner;
        }
    }
    return result;
}

std::string counted(std::size_t count, const std::string& noun) {
    return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

std::string revision_text(const Metadata& metadata) {
    return escaped(metadata.file_name) +
           (metadata.revision.empty() ? "" : " (revision " + escaped(metadata.revision) + ")");
}

/// Parts to which the same happened share a row.
class Table {
public:
    void add(const Part& part, std::string cells) {
        const auto [entry, is_new] = rows_by_cells_.try_emplace(cells, rows_.size());
        if (is_new) {
            rows_.push_back({.cells = std::move(cells)});
        }
        Row& row = rows_[entry->second];
        const std::string name = part.reference.empty() ? "(unnamed)" : escaped(part.reference);
        if (row.names.empty() || row.names.back().first != name) {
            row.names.emplace_back(name, 0);
        }
        ++row.names.back().second;
        ++parts_;
    }
    [[nodiscard]] std::size_t parts() const { return parts_; }

    void write(TextOutput& out, std::string_view heading, std::string_view columns) const {
        if (rows_.empty()) {
            return;
        }
        out << "\n### " << heading << "\n\n| Parts | " << columns << " |\n|---|---|";
        for (auto more = std::ranges::count(columns, '|'); more > 0; --more) {
            out << "---|";
        }
        out << '\n';
        for (const Row& row : rows_) {
            std::vector<std::string> names;
            names.reserve(row.names.size());
            for (const auto& [name, copies] : row.names) {
                names.push_back(name + (copies > 1 ? " ×" + std::to_string(copies) : ""));
            }
            out << "| " << joined(names, ", ") << " | " << row.cells << " |\n";
        }
    }

private:
    struct Row {
        std::vector<std::pair<std::string, std::size_t>> names;
        std::string cells;
    };
    std::vector<Row> rows_;
    std::map<std::string, std::size_t> rows_by_cells_;
    std::size_t parts_ = 0;
};

/// What a reviewer must see comes first, and is not buried under what was only nudged or
/// relabelled.
class MarkdownReport {
public:
    MarkdownReport(const Board& board, const Changes& changes)
        : board_(&board), changes_(&changes) {
        for (const ChangedPart& change : changes.parts) {
            add(change);
        }
    }

    void write(TextOutput& out) const {
        out << "## Changes to " << escaped(board_->metadata.title) << "\n\nFrom "
            << revision_text(changes_->earlier.metadata) << " to "
            << revision_text(board_->metadata);
        if (!board_->metadata.variant.empty()) {
            out << ", in the variant " << escaped(board_->metadata.variant);
        }
        out << ".\n\n" << summary() << '\n';
        write_remarks(out);
        added_.write(out, "Added", "Value | Footprint | Side");
        removed_.write(out, "Removed", "Value | Footprint | Side");
        replaced_.write(out, "Value, footprint and fitting", "Change");
        connected_.write(out, "Connections", "Change");
        placed_.write(out, "Placement", "Change");
        fields_.write(out, "Fields", "Field | Before | After");
        renumbered_.write(out, "Renumbered", "Before");
        write_nets(out);
        write_artwork(out);
    }

private:
    void add(const ChangedPart& change) {
        const Part& part = part_of(change, *board_, changes_->earlier);
        if (!change.now || !change.before) {
            (change.now ? added_ : removed_)
                .add(part, escaped(part.value) + (part.fitted ? "" : " (not fitted)") + " | " +
                               escaped(part.footprint) + " | " +
                               (part.side == Side::back ? "back" : "front"));
            return;
        }
        const auto add_kinds = [&](Table& table, ChangeKind first, ChangeKind last) {
            std::vector<std::string> texts;
            for (const ChangeKind kind : change.kinds) {
                if (kind >= first && kind <= last) {
                    texts.push_back(escaped(change_text(kind, change, *board_, changes_->earlier)));
                }
            }
            if (!texts.empty()) {
                table.add(part, joined(texts, "; "));
            }
        };
        add_kinds(replaced_, ChangeKind::value, ChangeKind::fitting);
        add_kinds(placed_, ChangeKind::flipped, ChangeKind::turned);
        add_kinds(connected_, ChangeKind::connections, ChangeKind::connections);
        for (const Alteration& field : change.fields) {
            fields_.add(part, escaped(field.name) + " | " + escaped(field.before) + " | " +
                                  escaped(field.after));
        }
        if (const Part& before = changes_->earlier.parts[*change.before];
            before.reference != part.reference) {
            renumbered_.add(part, escaped(before.reference));
        }
    }

    [[nodiscard]] std::string summary() const {
        if (is_empty(*changes_)) {
            return "No changes.";
        }
        const std::vector<ChangedPart>& parts = changes_->parts;
        if (parts.empty()) {
            return "No part changed.";
        }
        const auto rework = std::ranges::count(parts, true, &ChangedPart::rework);
        return "**" + counted(added_.parts(), "part") + " added, " +
               std::to_string(removed_.parts()) + " removed, " +
               std::to_string(parts.size() - added_.parts() - removed_.parts()) + " changed.** " +
               (rework == 0 ? "None" : std::to_string(rework)) + " of them would need rework.";
    }

    void write_remarks(TextOutput& out) const {
        const auto rounded = [](double value) { return std::round(value * 1000) / 1000; };
        const Point shift{rounded(changes_->shift.x), rounded(changes_->shift.y)};
        if (changes_->angle != 0) {
            out << "\nThe whole board is turned by " << rounded(changes_->angle)
                << "°, which is left out of account.\n";
        } else if (shift != Point{}) {
            out << "\nThe whole board is shifted by (" << shift.x << ", " << shift.y << ") "
                << name_of(board_->unit) << ", which is left out of account.\n";
        }
        if (!artwork_was_compared(*board_, *changes_)) {
            out << "\nThe revisions are in different formats, so copper and outline are not "
                   "compared.\n";
        } else if (std::ranges::count(board_->layers, Side::inner, &Layer::side) != 0) {
            out << "\nTracks and zones on inner layers are not compared.\n";
        }
    }

    void write_nets(TextOutput& out) const {
        if (!changes_->renamed_nets.empty()) {
            out << "\n### Renamed nets\n\n| Before | After |\n|---|---|\n";
        }
        for (const Alteration& net : changes_->renamed_nets) {
            out << "| " << escaped(net.before) << " | " << escaped(net.after) << " |\n";
        }
    }

    void write_artwork(TextOutput& out) const {
        if (!changes_->artwork.empty()) {
            out << "\n### Copper, outline and silkscreen\n\n| Items | Added | Removed |\n"
                   "|---|--:|--:|\n";
        }
        for (const ChangedArtwork& sort : changes_->artwork) {
            out << "| " << escaped(sort.what) << " | " << std::to_string(sort.added) << " | "
                << std::to_string(sort.removed) << " |\n";
        }
    }

    const Board* board_;
    const Changes* changes_;
    Table added_;
    Table removed_;
    Table replaced_;
    Table connected_;
    Table placed_;
    Table fields_;
    Table renumbered_;
};

} // namespace

void write_markdown(const Board& board, const Changes& changes, Sink& sink) {
    TextOutput out(sink);
    MarkdownReport(board, changes).write(out);
    out.flush();
}

} // namespace pcbx::changes
