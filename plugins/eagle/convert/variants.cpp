#include "convert/variants.h"

#include <pcbx/support/building.h>

#include <map>
#include <optional>
#include <utility>

namespace pcbx::eagle {
namespace {

/// What the part is with the technology that `chooser` names. Each technology of a device has
/// attributes, such as a part number.
void describe(Node part, Node chooser, const Schematic& schematic, PartChange& change) {
    const Device device = schematic.device_of(part, chooser);
    if (!device.technology) {
        return;
    }
    if (!part.has("value")) {
        change.value = device_name(part, chooser);
    }
    std::map<std::string, std::string> attributes;
    for (const Node owner : {device.technology, part}) {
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
    void add(Node part, const Schematic& schematic) {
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
                describe(part, row.has("technology") ? row : part, schematic, change);
            }
            if (row.has("value")) {
                change.value = row.text("value");
            }
            if (change.value == "" && conversion_->named_after_device.contains(*id)) {
                change.value = conversion_->board.parts[*id].value;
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

void read_variants(Node root, const Elements& elements, Schematic& schematic,
                   Conversion& conversion) {
    const Node board = root.child("drawing").child("board");
    const Node first = board.child("variantdefs").child("variantdef");
    if (!first) {
        return;
    }
    VariantTable table(board, elements, conversion);
    const auto read_table = [&](Children parts) {
        for (const Node part : parts) {
            table.add(part, schematic);
        }
        table.finish();
    };
    if (lists_own_variants(root, board)) {
        read_table(board.child("elements").children("element"));
        return;
    }
    if (!schematic.root()) {
        conversion.warn(
            "only the assembly that the board was saved with is known: the other variants are in "
            "the schematic, and " +
                (schematic.obstacle().empty()
                     ? "there is no .sch file of the same name beside the board"
                     : schematic.obstacle()),
            first);
        return;
    }
    if (schematic.root().child("modules").child("module")) {
        conversion.warn("variants of parts inside the schematic's modules are not read", first);
    }
    read_table(schematic.root().child("parts").children("part"));
}

} // namespace pcbx::eagle
