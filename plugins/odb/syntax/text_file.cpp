#include "syntax/text_file.h"

#include <pcbx/support/numbers.h>
#include <pcbx/support/strings.h>

#include <utility>

namespace pcbx::odb {
namespace {

bool is_record_name(std::string_view word) {
    constexpr std::size_t longest = 3;
    return word.find_first_of("$@&=") != std::string_view::npos ||
           (word.size() <= longest &&
            std::ranges::all_of(word, [](char c) { return c >= 'A' && c <= 'Z'; }));
}

constexpr bool is_gap(char c) { return c == ' ' || c == '\t'; }

[[noreturn]] void reject_word(std::string_view expected, std::string_view word) {
    throw Error("expected " + std::string(expected) + ", but found " +
                (word.empty() ? "no more on the line" : "'" + to_utf8(word.substr(0, 40)) + "'"));
}

} // namespace

std::string_view Line::word() {
    std::size_t start = 0;
    while (start < rest_.size() && is_gap(rest_[start])) {
        ++start;
    }
    std::size_t end = start;
    while (end < rest_.size() && !is_gap(rest_[end]) && rest_[end] != ';') {
        ++end;
    }
    const std::string_view found = rest_.substr(start, end - start);
    rest_.remove_prefix(end);
    return found;
}

double Line::number() {
    const std::string_view text = word();
    const char* const start = text.data();
    const char* const end = start + text.size();
    double value = 0;
    if (!text.empty() && scan_number(start, end, value) == end) {
        return value;
    }
    const std::optional<double> other = parse_number(text);
    if (!other) {
        reject_word("a number", text);
    }
    return *other;
}

std::size_t Line::index() {
    const double value = number();
    if (value < 0 || value > 1e9) {
        reject_word("an index", number_text(value));
    }
    return static_cast<std::size_t>(value);
}

std::string_view Line::quoted() {
    const std::size_t first = rest_.find('\'');
    const std::size_t last = rest_.rfind('\'');
    if (first == last) {
        return rest();
    }
    const std::string_view found = rest_.substr(first + 1, last - first - 1);
    rest_.remove_prefix(last + 1);
    return found;
}

std::string_view Line::rest() const { return trimmed(rest_); }

std::optional<std::string_view> Line::attribute(std::string_view number) const {
    const std::size_t start = rest_.find(';');
    if (start == std::string_view::npos) {
        return std::nullopt;
    }
    std::string_view list = rest_.substr(start + 1);
    list = list.substr(0, list.find(';'));
    while (!list.empty()) {
        const std::string_view entry = list.substr(0, list.find(','));
        const std::string_view name = entry.substr(0, entry.find('='));
        if (trimmed(name) == number) {
            return trimmed(entry.substr(std::min(name.size() + 1, entry.size())));
        }
        list.remove_prefix(std::min(entry.size() + 1, list.size()));
    }
    return std::nullopt;
}

std::string_view Block::text(std::string_view key) const {
    const auto found = values.find(key);
    return found != values.end() ? std::string_view(found->second) : std::string_view();
}

double Block::number(std::string_view key, double fallback) const {
    const std::optional<double> value = text(key).empty() ? fallback : parse_number(text(key));
    if (!value) {
        throw Error(std::string(key) + " must be a number", place);
    }
    return *value;
}

TextFile::TextFile(std::string_view bytes, Context& context, Place origin)
    : origin_(std::move(origin)), text_(bytes, context, origin_) {
    reject_merge_conflict(text_.view(), origin_);
}

Place TextFile::place() const {
    Place place = origin_;
    place.line = line_number_;
    return place;
}

bool TextFile::next(Line& line) {
    const std::string_view text = text_.view();
    while (offset_ < text.size()) {
        std::size_t end = offset_;
        while (end < text.size() && text[end] != '\n' && text[end] != '\r') {
            ++end;
        }
        const std::string_view content = trimmed(text.substr(offset_, end - offset_));
        offset_ = end + (text.substr(end).starts_with("\r\n") ? 2 : 1);
        ++line_number_;
        if (!content.empty() && content.front() != '#') {
            line = Line(content, unit_.value_or(inch));
            return true;
        }
    }
    return false;
}

bool TextFile::take_header(std::string_view kind, Line& line) {
    // Fusion leaves the line breaks in a text. No record has such a name.
    if (line_number_ == last_text_line_ + 1 && last_text_line_ != 0 && !is_record_name(kind)) {
        last_text_line_ = line_number_;
        return true;
    }
    if (kind == "U" || kind.starts_with("UNITS")) {
        const std::string name = upper_case(std::string(kind) + std::string(line.rest()));
        if (!name.ends_with("MM") && !name.ends_with("INCH")) {
            throw Error("the unit must be MM or INCH");
        }
        unit_ = name.ends_with("MM") ? 1 : inch;
    } else if (kind.starts_with('@')) {
        attribute_numbers_[lower_case(line.word())] = kind.substr(1);
    } else if (kind.starts_with('&')) {
        texts_[std::string(kind.substr(1))] = line.rest();
        last_text_line_ = line_number_;
    } else {
        return kind.starts_with("ID=");
    }
    return true;
}

std::vector<Block> TextFile::blocks() {
    std::vector<Block> found(1, Block{.place = origin_});
    std::size_t open = 0;
    for (Line line({}, 0); next(line);) {
        const std::string_view text = line.rest();
        if (const std::size_t equals = text.find('='); equals != std::string_view::npos) {
            found[open].values[upper_case(trimmed(text.substr(0, equals)))] =
                trimmed(text.substr(equals + 1));
        } else if (text.ends_with('{')) {
            open = found.size();
            found.push_back({upper_case(trimmed(text.substr(0, text.size() - 1))), {}, place()});
        } else if (text == "}") {
            open = 0;
        }
    }
    if (open != 0) {
        throw Error("this block is not closed; the file may be cut short", found[open].place);
    }
    return found;
}

std::optional<std::string_view> TextFile::attribute(const Line& line, std::string_view name) const {
    const auto found = attribute_numbers_.find(name);
    return found != attribute_numbers_.end() ? line.attribute(found->second) : std::nullopt;
}

std::optional<std::string_view> TextFile::text_attribute(const Line& line,
                                                         std::string_view name) const {
    const auto number = attribute(line, name);
    const auto found = number ? texts_.find(*number) : texts_.end();
    return found != texts_.end() ? std::optional<std::string_view>(found->second) : std::nullopt;
}

} // namespace pcbx::odb
