#include "netlist.h"

#include <pcbx/support/strings.h>

#include <algorithm>
#include <string>
#include <string_view>
#include <utility>

namespace pcbx::fields {
namespace {

/// A nameless, empty node if there is none.
const Node& child_of(const Node& node, std::string_view name) {
    static const Node absent;
    const auto found = std::ranges::find(node.children, name, &Node::name);
    return found == node.children.end() ? absent : *found;
}

std::string text_of(const Node& node, std::string_view name) {
    return std::string(trimmed(child_of(node, name).text));
}

bool has_property(const Node& component, std::string_view name) {
    return std::ranges::any_of(component.children, [&](const Node& child) {
        return child.name == "property" && text_of(child, "name") == name;
    });
}

Record record_of(const Node& component) {
    Record record{.references = {text_of(component, "ref")},
                  .value = text_of(component, "value"),
                  .fitted = !has_property(component, "dnp"),
                  .in_bom = !has_property(component, "exclude_from_bom")};
    for (const Node& field : child_of(component, "fields").children) {
        if (std::string name = text_of(field, "name"); !name.empty()) {
            record.fields.push_back({std::move(name), std::string(trimmed(field.text))});
        }
    }
    const auto add_unless_given = [&](const std::string& name, std::string text) {
        std::erase(record.fields, Field{name, ""});
        if (!text.empty() && text != "~" &&
            std::ranges::count(record.fields, name, &Field::name) == 0) {
            record.fields.push_back({name, std::move(text)});
        }
    };
    add_unless_given("Datasheet", text_of(component, "datasheet"));
    add_unless_given("Description", text_of(component, "description"));
    add_unless_given("Description", text_of(child_of(component, "libsource"), "description"));
    return record;
}

} // namespace

std::vector<Record> netlist_records(const Node& document, const Place& origin) {
    const Node& components = child_of(child_of(document, "export"), "components");
    if (components.name.empty()) {
        throw Error("the netlist has no list of components", origin);
    }
    std::vector<Record> records;
    for (const Node& component : components.children) {
        if (component.name != "comp" || has_property(component, "exclude_from_board")) {
            continue;
        }
        records.push_back(record_of(component));
        if (records.back().references.front().empty()) {
            throw Error("component " + std::to_string(records.size()) + " has no reference",
                        origin);
        }
    }
    return records;
}

} // namespace pcbx::fields
