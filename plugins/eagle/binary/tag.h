// Writes the elements that the same board would have in XML.
#pragma once

#include <pcbx/support/numbers.h>

#include <pugixml.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace pcbx::eagle::binary {

class Tag {
public:
    explicit Tag(pugi::xml_node node) : node_(node) {}

    [[nodiscard]] Tag add(const char* name) { return Tag(node_.append_child(name)); }

    Tag& set(const char* name, std::string_view value) {
        node_.append_attribute(name).set_value(std::string(value).c_str());
        return *this;
    }
    Tag& set(const char* name, double value) { return set(name, number_text(value)); }
    void set_content(const std::string& content) { node_.text().set(content.c_str()); }

private:
    pugi::xml_node node_;
};

} // namespace pcbx::eagle::binary
