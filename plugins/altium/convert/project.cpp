#include "convert/project.h"

#include "convert/values.h"

#include <pcbx/support/building.h>
#include <pcbx/support/shared_options.h>
#include <pcbx/support/strings.h>
#include <pcbx/support/tally.h>

#include <set>

namespace pcbx::altium {
namespace {

constexpr int not_fitted = 1;
constexpr int alternate_part = 2;

std::string_view entry_of(const Project::Section& section, std::string_view key) {
    const auto found = section.find(key);
    return found == section.end() ? std::string_view() : found->second;
}

struct PartFinder {
    using Ids = std::map<std::string_view, PartId>;
    Ids by_source_id;
    Ids by_reference;

    static std::optional<PartId> find(const Ids& ids, std::string_view name) {
        const auto found = ids.find(name);
        return name.empty() || found == ids.end() ? std::nullopt : std::optional(found->second);
    }
};

/// Altium keeps a variant's comment among its parameters, where it may refer to another of them.
/// An alternate, which is `exchanged`, owes nothing to the part that it replaces.
void settle_varied_value(PartChange& change, const Part& part, const std::string& own_comment,
                         bool exchanged, Context& context) {
    const std::string* own_value = value_parameter(part.fields);
    const std::string* varied_value = value_parameter(change.fields);
    if (const std::string* comment = find_field(change.fields, "Comment")) {
        change.value = *comment;
    } else if (varied_value != nullptr && !change.value) {
        change.value =
            own_value != nullptr && *own_value == own_comment ? *varied_value : own_comment;
    }
    if (!change.value) {
        return;
    }
    context.charge_geometry(geometry_bytes(part));
    if (may_be_special(*change.value)) {
        change.value = expanded(
            *change.value, part_variables({.reference = part.reference, .fields = change.fields}),
            part_variables(part), context);
    }
    const std::string* value = varied_value != nullptr || exchanged ? varied_value : own_value;
    const bool same_comment = *change.value == own_comment;
    if (value != nullptr && same_comment && own_value != nullptr && *value == *own_value) {
        change.value = part.value;
    } else if (value != nullptr) {
        change.value = shown_value(*change.value, *value, same_comment);
    }
}

/// An alternate is another part, and must not be ordered by the number of the one it replaces.
void blank_other_fields(PartChange& change, const Part& part, Context& context) {
    context.charge_geometry(geometry_bytes(part));
    std::set<std::string> given;
    for (const Field& field : change.fields) {
        given.insert(field.name);
    }
    for (const Field& field : part.fields) {
        if (!given.contains(field.name)) {
            change.fields.push_back({field.name, ""});
        }
    }
}

Variant variant_from(const Project::Section& section, const std::vector<Part>& parts,
                     const std::vector<PartOrigin>& origins, const PartFinder& finder,
                     Tally& doubts, Context& context) {
    Variant variant{.name = std::string(entry_of(section, "description"))};
    std::map<PartId, PartChange> changes;
    std::set<PartId> exchanged;
    // A variation's designator goes stale when parts are renumbered; its unique id does not.
    std::map<std::string, PartId, std::less<>> varied;
    for (int i = 1; section.contains(fmt::format("variation{}", i)); ++i) {
        const Properties record({entry_of(section, fmt::format("variation{}", i)), ".PrjPcb"});
        const std::string_view source_id = record.word("UniqueId");
        std::optional<PartId> id = PartFinder::find(finder.by_source_id, source_id);
        if (!id) {
            id = PartFinder::find(finder.by_reference, record.word("Designator"));
            if (!id) {
                continue;
            }
            if (!source_id.empty() && !finder.by_source_id.empty() &&
                equal_ignoring_case(variant.name, context.options().text(variant_option.name))) {
                doubts.add(
                    fmt::format("variant '{}' changes {} by its designator alone, as no part has "
                                "its unique id; update the board from the schematic",
                                variant.name, parts[*id].reference));
            }
        }
        const int kind = record.integer("Kind");
        // An alternate with another footprint is a component of its own.
        const auto twin =
            PartFinder::find(finder.by_source_id, fmt::format("{}@{}", source_id, variant.name));
        if (kind == not_fitted || (kind == alternate_part && twin)) {
            changes[*id].fitted = false;
        }
        if (kind == alternate_part && twin) {
            id = twin;
            changes[*id].fitted = true;
        } else if (kind == alternate_part) {
            exchanged.insert(*id);
            if (!record.word("AlternatePart").empty()) {
                changes[*id].value = record.word("AlternatePart");
            }
        }
        varied.emplace(record.word("Designator"), *id);
    }
    for (int i = 1; section.contains(fmt::format("paramvariation{}", i)); ++i) {
        const Properties record({entry_of(section, fmt::format("paramvariation{}", i)), ".PrjPcb"});
        const std::string_view reference = entry_of(section, fmt::format("paramdesignator{}", i));
        const auto known = varied.find(reference);
        if (const auto id = known != varied.end()
                                ? known->second
                                : PartFinder::find(finder.by_reference, reference)) {
            changes[*id].fields.push_back(
                {record.text("ParameterName"), record.text("VariantValue")});
        }
    }
    for (auto& [id, change] : changes) {
        change.part = id;
        settle_varied_value(change, parts[id], origins[id].comment, exchanged.contains(id),
                            context);
        if (exchanged.contains(id)) {
            name_supplier_numbers(change.fields);
            blank_other_fields(change, parts[id], context);
        } else if (!change.fields.empty()) {
            context.charge_geometry(geometry_bytes(parts[id]));
            vary_supplier_numbers(change.fields, parts[id].fields);
        }
        variant.changes.push_back(std::move(change));
    }
    return variant;
}

} // namespace

Project::Project(std::string_view text) {
    std::vector<Section> parameters;
    Section* section = nullptr;
    std::string_view rest = text;
    for (std::string_view line = take_line(rest); !line.empty(); line = take_line(rest)) {
        const std::size_t equals = line.find('=');
        if (line.starts_with("DocumentPath=")) {
            documents_.emplace_back(line.substr(equals + 1));
        } else if (line.find("|Record=GerberView") != std::string_view::npos) {
            read_plot_origin(line);
        } else if (line.starts_with("[ProjectVariant")) {
            section = &variants_.emplace_back();
        } else if (line.starts_with("[Parameter") && line.find('_') == std::string_view::npos) {
            // One like [Parameter1_2] belongs to a variant.
            section = &parameters.emplace_back();
        } else if (line.starts_with('[')) {
            section = nullptr;
        } else if (section != nullptr && equals != std::string_view::npos) {
            section->emplace(lower_case(line.substr(0, equals)), line.substr(equals + 1));
        }
    }
    for (const Section& parameter : parameters) {
        parameters_.emplace(lower_case(entry_of(parameter, "name")), entry_of(parameter, "value"));
    }
}

void Project::read_plot_origin(std::string_view settings) {
    if (settings.find("|OriginPosition=Relative") != std::string_view::npos) {
        plots_from_marker_ = true;
    } else if (settings.find("|OriginPosition=Absolute") != std::string_view::npos) {
        plots_from_marker_ = false;
    }
}

std::vector<Variant> Project::variants(const std::vector<Part>& parts,
                                       const std::vector<PartOrigin>& origins,
                                       Context& context) const {
    PartFinder finder;
    for (PartId id = 0; id < origins.size() && !variants_.empty(); ++id) {
        finder.by_source_id.emplace(origins[id].source_id, id);
        if (parts[id].fitted) {
            finder.by_reference.emplace(parts[id].reference, id);
        }
    }
    finder.by_source_id.erase("");
    Tally doubts("stale-variant");
    std::vector<Variant> variants;
    variants.reserve(variants_.size());
    for (const Section& section : variants_) {
        variants.push_back(variant_from(section, parts, origins, finder, doubts, context));
    }
    doubts.report(context);
    return variants;
}

} // namespace pcbx::altium
