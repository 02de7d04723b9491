#include "convert/variants.h"

#include <pcbx/support/building.h>

#include <array>
#include <map>
#include <optional>
#include <utility>

namespace pcbx::eagle {
namespace {

/// A schematic's devices. Each technology of a device has attributes, such as a part number.
class Technologies {
public:
    explicit Technologies(Node libraries) {
        for (const Node library : libraries.children("library")) {
            for (const Node set : library.child("devicesets").children("deviceset")) {
                for (const Node device : set.child("devices").children("device")) {
                    for (const Node technology :
                         device.child("technologies").children("technology")) {
                        entries_.try_emplace({library.word("name"), library.word("urn"),
                                              set.word("name"), device.word("name"),
                                              technology.word("name")},
                                             set, technology);
                    }
                }
            }
        }
    }

    /// What the part is with the technology that `chooser` names.
    void describe(Node part, Node chooser, PartChange& change) const {
        const auto found =
            entries_.find({part.word("library"), part.word("library_urn"), part.word("deviceset"),
                           part.word("device"), chooser.word("technology")});
        if (found == entries_.end()) {
            return;
        }
        const auto& [set, technology] = found->second;
        if (!part.has("value")) {
            const std::string name = with(set.text("name"), '*', chooser.text("technology"));
            change.value =
                set.word("uservalue") == "yes" ? "" : with(name, '?', part.text("device"));
        }
        std::map<std::string, std::string> attributes;
        for (const Node owner : {technology, part}) {
            for (const Node attribute : owner.children("attribute")) {
                attributes[attribute.text("name")] = attribute.text("value");
            }
        }
        for (auto& [name, value] : attributes) {
            if (name == "VALUE") {
                change.value = std::move(value);
            } else {
                change.fields.push_back({name, std::move(value)});
            }
        }
    }

private:
    /// A device's name is its set's, with the piece in place of the wildcard or else at the end.
    static std::string with(std::string name, char wildcard, const std::string& piece) {
        const std::size_t at = name.find(wildcard);
        return at == std::string::npos ? name + piece : name.replace(at, 1, piece);
    }

    std::map<std::array<std::string_view, 5>, std::pair<Node, Node>> entries_;
};

void apply_current(const PartChange& change, Part& part, Context& context) {
    part.fitted = *change.fitted;
    if (!change.value || *change.value == part.value) {
        return;
    }
    part.value = *change.value;
    for (Drawing& drawing : part.drawings) {
        if (auto* text = std::get_if<Text>(&drawing.shape);
            text != nullptr && text->role == TextRole::value) {
            text->content = part.value;
            context.charge_geometry(geometry_bytes(drawing));
        }
    }
}

class VariantTable {
public:
    VariantTable(Node board, const Elements& elements, Conversion& conversion)
        : elements_(&elements), conversion_(&conversion) {
        for (const Node definition : board.child("variantdefs").children("variantdef")) {
            if (indices_.emplace(definition.word("name"), variants_.size()).second) {
                variants_.push_back({definition.text("name")});
            }
        }
    }

    /// `part` is a board's element or a schematic's part.
    void add(Node part, const Technologies& technologies) {
        const std::optional<PartId> id = elements_->find(part.word("name"));
        if (!id || !part.child("variant")) {
            return;
        }
        std::vector<Node> rows(variants_.size());
        bool changes_technology = false;
        for (const Node row : part.children("variant")) {
            if (const auto index = indices_.find(row.word("name")); index != indices_.end()) {
                rows[index->second] = row;
                changes_technology = changes_technology || row.has("technology");
            }
        }
        // Each variant looks through the part's attributes and children.
        conversion_->context.charge_geometry(rows.size() * part.breadth() * sizeof(Node));
        // The board shows the current variant, so every variant states the part in full.
        for (std::size_t index = 0; index < rows.size(); ++index) {
            const Node row = rows[index];
            PartChange change{.part = *id, .fitted = row.word("populate") != "no"};
            if (part.has("value")) {
                change.value = part.text("value");
            }
            if (changes_technology || !change.value) {
                technologies.describe(part, row.has("technology") ? row : part, change);
            }
            if (row.has("value")) {
                change.value = row.text("value");
            }
            charge(change);
            variants_[index].changes.push_back(std::move(change));
        }
    }

    void finish() {
        Board& board = conversion_->board;
        for (const Variant& variant : variants_) {
            if (variant.name != board.metadata.variant) {
                continue;
            }
            for (const PartChange& change : variant.changes) {
                apply_current(change, board.parts[change.part], conversion_->context);
            }
        }
        board.variants = std::move(variants_);
    }

private:
    void charge(const PartChange& change) const {
        std::uint64_t bytes = sizeof(PartChange) + (change.value ? change.value->size() : 0);
        for (const Field& field : change.fields) {
            bytes += sizeof(Field) + field.name.size() + field.value.size();
        }
        conversion_->context.charge_geometry(bytes);
    }

    const Elements* elements_;
    Conversion* conversion_;
    std::vector<Variant> variants_;
    std::map<std::string_view, std::size_t> indices_;
};

bool lists_own_variants(Node root, Node board) {
    for (const Node element : board.child("elements").children("element")) {
        if (element.child("variant")) {
            return true;
        }
    }
    return root.word("version").starts_with("6.");
}

} // namespace

std::string current_variant(Node board) {
    for (const Node definition : board.child("variantdefs").children("variantdef")) {
        if (definition.word("current") == "yes") {
            return definition.text("name");
        }
    }
    return {};
}

void read_variants(Node root, const Elements& elements, const FindSchematic& find_schematic,
                   Conversion& conversion) {
    const Node board = root.child("drawing").child("board");
    const Node first = board.child("variantdefs").child("variantdef");
    if (!first) {
        return;
    }
    VariantTable table(board, elements, conversion);
    const auto read_table = [&](Node libraries, Children parts) {
        const Technologies technologies(libraries);
        for (const Node part : parts) {
            table.add(part, technologies);
        }
        table.finish();
    };
    if (lists_own_variants(root, board)) {
        read_table({}, board.child("elements").children("element"));
        return;
    }
    std::string obstacle = "there is no .sch file of the same name beside the board";
    std::optional<Document> document;
    if (const std::optional<SchematicFile> file = find_schematic()) {
        try {
            document.emplace(file->bytes, conversion.context, file->origin);
            obstacle = "the .sch file beside the board is not a schematic";
        } catch (const Error& error) {
            obstacle = "it cannot be read: " + to_string(error.diagnostic());
        }
    }
    const Node schematic = document ? document->root().child("drawing").child("schematic") : Node();
    if (!schematic) {
        conversion.warn(
            "only the assembly that the board was saved with is known: the other variants are in "
            "the schematic, and " +
                obstacle,
            first);
        return;
    }
    if (schematic.child("modules").child("module")) {
        conversion.warn("variants of parts inside the schematic's modules are not read", first);
    }
    read_table(schematic.child("libraries"), schematic.child("parts").children("part"));
}

} // namespace pcbx::eagle
