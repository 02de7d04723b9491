// Reads JSON, with errors that say where. Link pcbx::json.
#pragma once

#include <pcbx/context.h>
#include <pcbx/diagnostic.h>
#include <pcbx/shapes.h>

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost::json {
class value;
}

namespace pcbx {

class JsonReader;

/// A view of a value, valid as long as its reader. Asking for what the value is not throws an
/// Error that names it: "pcbdata.footprints[3].ref: expected a string, found a number".
class JsonNode {
public:
    class Iterator;

    [[nodiscard]] bool is_null() const;
    [[nodiscard]] bool is_boolean() const;
    [[nodiscard]] bool is_number() const;
    [[nodiscard]] bool is_text() const;
    [[nodiscard]] bool is_array() const;
    [[nodiscard]] bool is_object() const;

    [[nodiscard]] bool boolean() const;  ///< A number is true unless it is 0.
    [[nodiscard]] double number() const; ///< Finite.
    [[nodiscard]] std::string_view text() const;
    [[nodiscard]] Point point() const; ///< [x, y]

    // For an array.
    [[nodiscard]] std::size_t size() const;
    [[nodiscard]] JsonNode operator[](std::size_t index) const;
    [[nodiscard]] Iterator begin() const;
    [[nodiscard]] Iterator end() const;

    // For an object. Only operator[] and members() tell a null member from a missing one.
    [[nodiscard]] JsonNode operator[](std::string_view name) const;
    [[nodiscard]] std::optional<JsonNode> find(std::string_view name) const;
    [[nodiscard]] bool boolean_or(std::string_view name, bool fallback) const;
    [[nodiscard]] double number_or(std::string_view name, double fallback) const;
    [[nodiscard]] std::string_view text_or(std::string_view name, std::string_view fallback) const;
    /// In the file's order.
    [[nodiscard]] std::vector<std::pair<std::string_view, JsonNode>> members() const;

    /// Where the piece of text that holds this value begins. It is slow, so for messages only.
    [[nodiscard]] Place place() const;
    /// Throws an Error that names this value.
    [[noreturn]] void fail(std::string_view cause) const;

private:
    friend class JsonReader;
    JsonNode(const boost::json::value* value, const JsonReader* reader)
        : value_(value), reader_(reader) {}
    [[noreturn]] void fail_to_be(std::string_view wanted) const;

    const boost::json::value* value_;
    const JsonReader* reader_;
};

class JsonNode::Iterator {
public:
    Iterator(JsonNode array, std::size_t index) : array_(array), index_(index) {}
    JsonNode operator*() const { return array_[index_]; }
    Iterator& operator++() {
        ++index_;
        return *this;
    }
    bool operator==(const Iterator& other) const { return index_ == other.index_; }

private:
    JsonNode array_;
    std::size_t index_;
};

inline JsonNode::Iterator JsonNode::begin() const { return {*this, 0}; }
inline JsonNode::Iterator JsonNode::end() const { return {*this, size()}; }

/// Parses a text, or pieces of it, into one arena that is freed with the reader.
class JsonReader {
public:
    /// `text` is UTF-8 (see DecodedText) and must outlive this. `origin` names its file or member.
    JsonReader(std::string_view text, const Limits& limits, Place origin = {});
    JsonReader(const JsonReader&) = delete;
    JsonReader& operator=(const JsonReader&) = delete;
    ~JsonReader();

    /// The whole text. Throws an Error with the line and column if it is not JSON.
    [[nodiscard]] JsonNode parse();
    /// A view into the text, such as one of its lines, which errors about its values then give. It
    /// may also be the text() of a node, for JSON inside a string.
    [[nodiscard]] JsonNode parse(std::string_view piece);

private:
    friend class JsonNode;
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace pcbx
