#include "records/bom.h"

#include <pcbx/support/building.h>
#include <pcbx/support/field_text.h>

#include <set>
#include <utility>

namespace pcbx::ipc2581 {

void BillOfMaterials::read(Element record) {
    if (record.name() == "BomItem") {
        read_item(record);
    } else if (record.name() == "Enterprise") {
        enterprises_.emplace(record.text("id"), record.text("name"));
    } else {
        // The first is taken, unless another is marked as chosen.
        for (const Element choice : record) {
            const auto number = choice.child("AvlMpn");
            const std::string item(record.text("OEMDesignNumber"));
            if (number && (choice.flag("chosen") || !approved_.contains(item))) {
                const auto vendor = choice.child("AvlVendor");
                approved_[item] = {std::string(vendor ? vendor->text("enterpriseRef") : ""),
                                   std::string(number->text("name"))};
            }
        }
    }
}

void BillOfMaterials::read_item(Element record) {
    BomItem item{std::string(record.text("OEMDesignNumberRef")),
                 record.text("category") != "DOCUMENT"};
    std::set<std::string_view> names;
    const auto add = [&](std::string_view name, std::string_view value) {
        if (!name.empty() && !is_blank(value) && names.insert(name).second) {
            item.fields.push_back({std::string(name), std::string(value)});
        }
    };
    for (const Element child : record) {
        if (child.name() == "RefDes") {
            const std::string_view own = child.text("packageRef");
            entries.emplace(
                shown_name(child.text("name")),
                BomEntry{items.size(),
                         std::string(shown_name(own.empty() ? record.text("packageRef") : own)),
                         child.flag("populate", true)});
        }
        for (const Element trait : child) {
            add(trait.text("textualCharacteristicName"), trait.text("textualCharacteristicValue"));
            add(trait.text("enumeratedCharacteristicName"),
                trait.text("enumeratedCharacteristicValue"));
            add(trait.text("measuredCharacteristicName"),
                std::string(trait.text("measuredCharacteristicValue")) +
                    std::string(trait.text("engineeringUnitOfMeasure")));
        }
    }
    add("Description", record.text("description"));
    add("Internal part number", record.text("internalPartNumber"));
    items.push_back(std::move(item));
}

std::vector<Field> BillOfMaterials::fields_of(const BomItem& item) const {
    std::vector<Field> fields = item.fields;
    if (const Field* approved = entry_of(approved_, item.number)) {
        const std::string* name = entry_of(enterprises_, approved->name);
        const std::string& maker = name != nullptr && !name->empty() ? *name : approved->name;
        for (const Field& field : {Field{"Manufacturer", maker}, Field{"MPN", approved->value}}) {
            if (!is_blank(field.value) && find_field(fields, field.name) == nullptr) {
                fields.push_back(field);
            }
        }
    }
    return fields;
}

} // namespace pcbx::ipc2581
