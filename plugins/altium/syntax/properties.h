// Records of the form |KEY=VALUE|KEY=VALUE, which both the binary and the ASCII form use.
#pragma once

#include "syntax/bytes.h"

#include <pcbx/shapes.h>

#include <boost/unordered/unordered_flat_map.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::altium {

/// Keys are compared without case. Of a repeated key the first counts. It owns no text.
class Properties {
public:
    /// `record` is part of the ASCII file `file`, if that is given, and errors then name a line.
    explicit Properties(Bytes record, std::string_view file = {});
    /// Adds the pairs of a further record of the same file.
    void append(std::string_view record);

    [[nodiscard]] std::optional<std::string_view> find(std::string_view key) const;
    [[nodiscard]] bool has(std::string_view key) const { return find(key).has_value(); }
    /// For a keyword. It is empty if the key is missing.
    [[nodiscard]] std::string_view word(std::string_view key) const;
    /// As UTF-8, from the key's Unicode twin if it has one.
    [[nodiscard]] std::string text(std::string_view key) const;
    /// A list of UTF-16 codes, such as "82,49", as UTF-8.
    [[nodiscard]] std::string coded_text(std::string_view key) const;
    [[nodiscard]] bool flag(std::string_view key, bool otherwise = false) const;

    /// These give zero for a missing key and throw for a bad value.
    [[nodiscard]] double number(std::string_view key) const;
    [[nodiscard]] int integer(std::string_view key) const;
    /// In millimetres.
    [[nodiscard]] double length(std::string_view key) const;
    /// For a setting that does not shape the board: `otherwise` if it is missing or bad.
    [[nodiscard]] double length_or(std::string_view key, double otherwise) const;
    /// With Y down. Both keys must be there.
    [[nodiscard]] Point point(std::string_view x_key, std::string_view y_key) const;

    /// Of the key's value, else of the record.
    [[nodiscard]] Place place_of(std::string_view key) const;
    [[noreturn]] void fail(std::string cause, std::string_view key = {}) const;

private:
    struct Pair {
        std::string_view key;
        std::string_view value;
    };
    struct KeyHash {
        std::size_t operator()(std::string_view key) const;
    };
    struct SameKey {
        bool operator()(std::string_view a, std::string_view b) const;
    };
    void add(Pair pair);
    [[nodiscard]] double checked_number(std::string_view key, std::string_view digits) const;

    Bytes record_;
    std::string_view file_;
    std::vector<Pair> listed_; ///< As many as are sooner scanned than hashed. The rest follow.
    boost::unordered_flat_map<std::string_view, std::string_view, KeyHash, SameKey> hashed_;
    bool has_twins_ = false; ///< Some key may be the Unicode twin of another.
};

} // namespace pcbx::altium
