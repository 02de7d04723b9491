// Eagle's XML: elements with checked attributes, and errors that say where.
#pragma once

#include <pcbx/context.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/locating.h>
#include <pcbx/support/tally.h>

#include <pugixml.hpp>

#include <map>
#include <optional>
#include <string>
#include <string_view>

namespace pcbx::eagle {

class Document;
class Children;

/// The `rot` attribute: turn anticlockwise, then negate X if mirrored.
struct Rotation {
    double angle = 0;
    bool mirrored = false;
    bool spin = false; ///< Text may stand on its head.
};

/// An element, or none: asking that for children or attributes finds nothing. Views last as long
/// as the document.
class Node {
public:
    Node() = default;
    Node(pugi::xml_node node, const Document* document) : node_(node), document_(document) {}

    explicit operator bool() const { return !node_.empty(); }
    [[nodiscard]] std::string_view tag() const { return node_.name(); }
    [[nodiscard]] Node child(const char* tag) const { return {node_.child(tag), document_}; }
    /// All of them if `tag` is null.
    [[nodiscard]] Children children(const char* tag = nullptr) const;

    [[nodiscard]] bool has(const char* name) const { return !node_.attribute(name).empty(); }
    /// For keywords and look-ups. Empty if absent.
    [[nodiscard]] std::string_view word(const char* name) const {
        return node_.attribute(name).value();
    }
    /// For what goes into the model: valid UTF-8, even after a bad character reference.
    [[nodiscard]] std::string text(const char* name) const;
    [[nodiscard]] std::string content() const;

    /// Without a fallback, these throw if the attribute is absent or is no number.
    [[nodiscard]] double number(const char* name, std::optional<double> fallback = {}) const;
    [[nodiscard]] int integer(const char* name, std::optional<double> fallback = {}) const;
    /// In the model's frame, with Y down.
    [[nodiscard]] Point point(const char* x = "x", const char* y = "y") const {
        return {number(x), 0 - number(y)};
    }
    /// A number that must not be negative.
    [[nodiscard]] double size(const char* name, std::optional<double> fallback = {}) const;
    [[nodiscard]] Rotation rotation() const;
    /// How many attributes and children it has.
    [[nodiscard]] std::size_t breadth() const;

    /// Counts lines, so it is for messages only.
    [[nodiscard]] Place place() const;
    /// Runs `work`, and gives this place to an error that has none.
    template <typename Work>
    void blame_for(const Work& work) const {
        located([this] { return place(); }, work);
    }
    /// Throws an Error saying that the attribute is not `expected`.
    [[noreturn]] void reject(const char* name, std::string_view expected) const;
    /// Warns that the attribute is not `expected`, and that its default is used.
    void doubt(const char* name, std::string_view expected) const;

private:
    [[nodiscard]] std::string complaint(const char* name, std::string_view expected) const;

    pugi::xml_node node_;
    const Document* document_ = nullptr;
};

/// A range of sibling elements, and its own iterator.
class Children {
public:
    Children(pugi::xml_node first, const char* tag, const Document* document)
        : node_(first), tag_(tag), document_(document) {
        skip_others();
    }

    [[nodiscard]] Children begin() const { return *this; }
    [[nodiscard]] static std::nullptr_t end() { return nullptr; }
    bool operator==(std::nullptr_t) const { return node_.empty(); }
    Node operator*() const { return {node_, document_}; }
    void operator++() {
        node_ = node_.next_sibling();
        skip_others();
    }

private:
    void skip_others();

    pugi::xml_node node_;
    const char* tag_;
    const Document* document_;
};

inline Children Node::children(const char* tag) const {
    return {node_.first_child(), tag, document_};
}

/// A parsed file, or a binary board as the same tree. Its document type is skipped, so entities
/// that it declares are never expanded.
class Document {
public:
    /// `bytes` must outlive this. `origin` names the member or the file if it is not the input.
    Document(std::string_view bytes, Context& context, Place origin = {});
    Document(const Document&) = delete;
    Document& operator=(const Document&) = delete;

    /// The `eagle` element.
    [[nodiscard]] Node root() const { return {tree_.child("eagle"), this}; }
    [[nodiscard]] Place place_of(pugi::xml_node node) const;
    /// Gives the warnings of Node::doubt, once for each kind of attribute.
    void report_unknown_values(Context& context) const;

private:
    friend class Node;
    void parse(std::string_view text);
    [[nodiscard]] Place place_at(std::ptrdiff_t offset) const;

    Place origin_;
    std::optional<DecodedText> text_; ///< None for a binary board.
    pugi::xml_document tree_;
    mutable Tally unknown_values_{"unknown-value"};
    mutable std::map<std::string, std::string> first_doubts_; ///< By tag and attribute.
};

} // namespace pcbx::eagle
