// Reads XML a record at a time, since a tree of a whole file would take three times its size.
#pragma once

#include <pcbx/context.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::ipc2581 {

/// The elements of one record, in the order of the file.
struct RecordTree {
    struct Span {
        std::size_t start = 0;
        std::size_t size = 0;
    };
    struct Node {
        Span name;
        std::size_t first_attribute = 0;
        std::size_t end_attribute = 0;
        std::size_t end = 0; ///< The node after its last descendant.
        std::size_t offset = 0;
    };

    [[nodiscard]] std::string_view view(Span span) const {
        return {characters.data() + span.start, span.size};
    }

    std::string_view document;
    std::string characters;
    std::vector<std::pair<Span, Span>> attributes;
    std::vector<Node> nodes;
};

/// An element, and the iterator over it and its later siblings. It lasts as long as its record.
class Element {
public:
    Element(const RecordTree& tree, std::size_t index) : tree_(&tree), index_(index) {}

    /// Without a namespace's prefix.
    [[nodiscard]] std::string_view name() const { return tree_->view(node().name); }
    /// Empty if absent.
    [[nodiscard]] std::string_view text(std::string_view attribute) const;
    /// Throws if it is malformed, or is absent and has no fallback.
    [[nodiscard]] double number(std::string_view attribute,
                                std::optional<double> fallback = {}) const;
    [[nodiscard]] bool flag(std::string_view attribute, bool fallback = false) const;
    [[nodiscard]] std::optional<Element> child(std::string_view name) const;
    /// Counts lines, so it is for messages only.
    [[nodiscard]] Place place() const;

    [[nodiscard]] Element begin() const { return {*tree_, index_ + 1}; }
    [[nodiscard]] Element end() const { return {*tree_, node().end}; }
    bool operator==(const Element&) const = default;
    Element operator*() const { return *this; }
    void operator++() { index_ = node().end; }
    [[nodiscard]] std::size_t offset() const { return node().offset; }

private:
    [[nodiscard]] const RecordTree::Node& node() const { return tree_->nodes[index_]; }

    const RecordTree* tree_;
    std::size_t index_;
};

enum class Handling : std::uint8_t {
    enter,  ///< Its children are offered in turn.
    gather, ///< It is a record, to be taken whole.
    skip,
};

class ElementHandler {
public:
    virtual ~ElementHandler() = default;
    /// The element has its attributes, but no children yet.
    virtual Handling offer(Element element) = 0;
    virtual void take(Element record) = 0;
};

/// `text` is UTF-8. An Error of the handler's gets the place of its element.
void read_elements(std::string_view text, ElementHandler& handler, const Limits& limits);

} // namespace pcbx::ipc2581
