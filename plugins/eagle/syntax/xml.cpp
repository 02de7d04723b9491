#include "syntax/xml.h"

#include "binary/board.h"
#include "binary/file.h"

#include <pcbx/support/numbers.h>
#include <pcbx/support/strings.h>

#include <fmt/core.h>

#include <cmath>
#include <cstring>
#include <iterator>
#include <new>
#include <utility>

namespace pcbx::eagle {
namespace {

/// Eagle's own coordinates end at a few metres.
constexpr double largest_number = 1e6;

std::string valid_text(std::string_view text) {
    return is_utf8(text) ? std::string(text) : to_utf8(text);
}

} // namespace

std::string Node::text(const char* name) const { return valid_text(word(name)); }
std::string Node::content() const { return valid_text(node_.text().get()); }

double Node::number(const char* name, std::optional<double> fallback) const {
    const std::string_view spelled = word(name);
    if (spelled.empty() && fallback) {
        return *fallback;
    }
    const char* const begin = spelled.data();
    const char* const end = begin + spelled.size();
    double value = 0;
    if (scan_number(begin, end, value) != end) {
        const std::optional<double> padded = parse_number(spelled);
        if (!padded && fallback) {
            doubt(name, "a number");
            return *fallback;
        }
        if (!padded) {
            reject(name, "a number");
        }
        value = *padded;
    }
    if (std::abs(value) > largest_number) {
        reject(name, "a number within a million of zero");
    }
    return value;
}

int Node::integer(const char* name, std::optional<double> fallback) const {
    return static_cast<int>(number(name, fallback));
}

double Node::size(const char* name, std::optional<double> fallback) const {
    const double value = number(name, fallback);
    if (value < 0) {
        reject(name, "zero or more");
    }
    return value;
}

Rotation Node::rotation() const {
    const std::string_view spelled = word("rot");
    if (spelled.empty()) {
        return {};
    }
    const std::string_view flags = spelled.substr(0, spelled.find_first_not_of("SMR"));
    const std::optional<double> angle = parse_number(spelled.substr(flags.size()));
    if (!angle || std::abs(*angle) > largest_number) {
        reject("rot", "a rotation such as R90 or MR270");
    }
    return {*angle, flags.find('M') != std::string_view::npos,
            flags.find('S') != std::string_view::npos};
}

std::size_t Node::breadth() const {
    return std::distance(node_.attributes_begin(), node_.attributes_end()) +
           std::distance(node_.begin(), node_.end());
}

Place Node::place() const { return document_ == nullptr ? Place{} : document_->place_of(node_); }

void Node::reject(const char* name, std::string_view expected) const {
    if (!has(name)) {
        throw Error(fmt::format("<{}> has no '{}'", tag(), name), place());
    }
    throw Error(complaint(name, expected), place());
}

void Node::doubt(const char* name, std::string_view expected) const {
    const auto [first, is_new] =
        document_->first_doubts_.try_emplace(fmt::format("{} {}", tag(), name));
    if (is_new) {
        first->second = complaint(name, expected) + ", so its default is used";
    }
    document_->unknown_values_.add(first->second, [node = *this] { return node.place(); });
}

std::string Node::complaint(const char* name, std::string_view expected) const {
    constexpr std::size_t most_shown = 40;
    return fmt::format("'{}' of <{}> must be {}, but is \"{}\"", name, tag(), expected,
                       valid_text(word(name).substr(0, most_shown)));
}

void Children::skip_others() {
    if (tag_ != nullptr) {
        if (std::strcmp(node_.name(), tag_) != 0) {
            node_ = node_.next_sibling(tag_);
        }
        return;
    }
    while (!node_.empty() && node_.type() != pugi::node_element) {
        node_ = node_.next_sibling();
    }
}

Document::Document(std::string_view bytes, Context& context, Place origin)
    : origin_(std::move(origin)) {
    if (binary::is_binary(bytes)) {
        binary::build_tree(bytes, origin_, context, tree_);
    } else {
        parse(text_.emplace(bytes, context, origin_).view());
    }
}

void Document::parse(std::string_view text) {
    const pugi::xml_parse_result result =
        tree_.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
    if (result.status == pugi::status_out_of_memory) {
        throw std::bad_alloc();
    }
    if (!result && text.find("<eagle") != std::string_view::npos) {
        reject_merge_conflict(text, origin_);
        throw Error(text.rfind("</eagle>") == std::string_view::npos
                        ? "the file is cut short: it ends before </eagle>"
                        : "the XML is malformed: " + lower_case(result.description()),
                    place_at(result.offset));
    }
    if (!result || !root()) {
        throw Error("this is not an Eagle file: it is not binary, and has no <eagle> element",
                    origin_);
    }
}

void Document::report_unknown_values(Context& context) const { unknown_values_.report(context); }

Place Document::place_of(pugi::xml_node node) const {
    if (text_) {
        return place_at(node.offset_debug() - 1);
    }
    Place place = origin_;
    if (const pugi::xml_attribute offset = node.attribute("offset")) {
        place.offset = offset.as_ullong();
    }
    return place;
}

Place Document::place_at(std::ptrdiff_t offset) const {
    return offset < 0 ? origin_ : place_in(text_->view(), offset, origin_);
}

} // namespace pcbx::eagle
