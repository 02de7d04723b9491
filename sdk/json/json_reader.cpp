#include <pcbx/support/encoding.h>
#include <pcbx/support/json_reader.h>

#include <boost/json/monotonic_resource.hpp>
#include <boost/json/parser.hpp>
#include <boost/json/value.hpp>

#include <algorithm>
#include <cmath>
#include <deque>
#include <functional>

namespace pcbx {
namespace {

namespace json = boost::json;

/// The parser recurses, so this holds however far --max-nesting is raised.
constexpr std::uint64_t deepest_json = 2000;

json::parse_options options_under(const Limits& limits) {
    json::parse_options options;
    options.max_depth = std::min(limits.max_nesting, deepest_json);
    return options;
}

std::string_view kind_of(const json::value& value) {
    switch (value.kind()) {
    case json::kind::null: return "null";
    case json::kind::bool_: return "a boolean";
    case json::kind::string: return "a string";
    case json::kind::array: return "an array";
    case json::kind::object: return "an object";
    default: return "a number";
    }
}

/// Nodes carry no path, so that they cost nothing until there is an error. The parser has bounded
/// the depth.
std::optional<std::string> path_to(const json::value* wanted, const json::value& from) {
    if (&from == wanted) {
        return "";
    }
    if (const json::array* array = from.if_array()) {
        for (std::size_t i = 0; i < array->size(); ++i) {
            if (const auto rest = path_to(wanted, (*array)[i])) {
                return "[" + std::to_string(i) + "]" + *rest;
            }
        }
    } else if (const json::object* object = from.if_object()) {
        for (const auto& member : *object) {
            if (const auto rest = path_to(wanted, member.value())) {
                return "." + std::string(member.key()) + *rest;
            }
        }
    }
    return std::nullopt;
}

} // namespace

struct JsonReader::State {
    struct Root {
        json::value value;
        std::string_view piece;
    };

    State(std::string_view whole, const Limits& limits, Place place)
        : text(whole), origin(std::move(place)), options(options_under(limits)),
          parser({}, options) {}

    [[nodiscard]] Place place_of(std::string_view rest) const {
        const char* const at = rest.data();
        if (std::less()(at, text.data()) || std::less()(text.data() + text.size(), at)) {
            return origin;
        }
        return place_in(text, static_cast<std::size_t>(at - text.data()), origin);
    }

    std::string_view text;
    Place origin;
    json::parse_options options;
    json::monotonic_resource arena{text.size()};
    json::parser parser;
    std::deque<Root> roots;
};

JsonReader::JsonReader(std::string_view text, const Limits& limits, Place origin)
    : state_(std::make_unique<State>(text, limits, std::move(origin))) {}

JsonReader::~JsonReader() = default;

JsonNode JsonReader::parse() { return parse(state_->text); }

JsonNode JsonReader::parse(std::string_view piece) {
    State& state = *state_;
    state.parser.reset(&state.arena);
    json::error_code problem;
    const std::size_t used = state.parser.write(piece.data(), piece.size(), problem);
    if (!problem) {
        state.roots.push_back({state.parser.release(), piece});
        return {&state.roots.back().value, this};
    }
    reject_merge_conflict(state.text, state.origin);
    const Place place = state.place_of(piece.substr(std::min(used, piece.size())));
    if (problem == json::error::too_deep) {
        throw Error("the JSON is nested more than " + std::to_string(state.options.max_depth) +
                        " deep; see --max-nesting",
                    place);
    }
    throw Error(problem == json::error::incomplete ? "the JSON ends too early; is it cut short?"
                                                   : "invalid JSON: " + problem.message(),
                place);
}

Place JsonNode::place() const {
    const JsonReader::State& state = *reader_->state_;
    const auto holder = std::ranges::find_if(
        state.roots, [this](const auto& root) { return path_to(value_, root.value).has_value(); });
    return holder == state.roots.end() ? state.origin : state.place_of(holder->piece);
}

void JsonNode::fail(std::string_view cause) const {
    const JsonReader::State& state = *reader_->state_;
    for (const auto& [root, piece] : state.roots) {
        if (const auto path = path_to(value_, root)) {
            const std::string name = path->substr(path->starts_with('.') ? 1 : 0);
            const bool whole = piece.size() == state.text.size();
            throw Error(name + (name.empty() ? "" : ": ") + std::string(cause),
                        whole ? state.origin : state.place_of(piece));
        }
    }
    throw Error(std::string(cause), state.origin);
}

void JsonNode::fail_to_be(std::string_view wanted) const {
    fail("expected " + std::string(wanted) + ", found " + std::string(kind_of(*value_)));
}

bool JsonNode::is_null() const { return value_->is_null(); }
bool JsonNode::is_boolean() const { return value_->is_bool(); }
bool JsonNode::is_number() const { return value_->is_number(); }
bool JsonNode::is_text() const { return value_->is_string(); }
bool JsonNode::is_array() const { return value_->is_array(); }
bool JsonNode::is_object() const { return value_->is_object(); }

bool JsonNode::boolean() const {
    if (is_number()) {
        return number() != 0;
    }
    if (!is_boolean()) {
        fail_to_be("true or false");
    }
    return value_->get_bool();
}

double JsonNode::number() const {
    switch (value_->kind()) {
    case json::kind::int64: return static_cast<double>(value_->get_int64());
    case json::kind::uint64: return static_cast<double>(value_->get_uint64());
    case json::kind::double_:
        if (!std::isfinite(value_->get_double())) {
            fail("the number is too large");
        }
        return value_->get_double();
    default: fail_to_be("a number");
    }
}

std::string_view JsonNode::text() const {
    if (!is_text()) {
        fail_to_be("a string");
    }
    return {value_->get_string().data(), value_->get_string().size()};
}

Point JsonNode::point() const { return {(*this)[0].number(), (*this)[1].number()}; }

std::size_t JsonNode::size() const {
    if (!is_array()) {
        fail_to_be("an array");
    }
    return value_->get_array().size();
}

JsonNode JsonNode::operator[](std::size_t index) const {
    if (index >= size()) {
        fail("expected at least " + std::to_string(index + 1) + " items, found " +
             std::to_string(size()));
    }
    return {&value_->get_array()[index], reader_};
}

JsonNode JsonNode::operator[](std::string_view name) const {
    if (!is_object()) {
        fail_to_be("an object");
    }
    const json::value* member = value_->get_object().if_contains(name);
    if (member == nullptr) {
        fail("the member '" + std::string(name) + "' is missing");
    }
    return {member, reader_};
}

std::optional<JsonNode> JsonNode::find(std::string_view name) const {
    if (!is_object()) {
        fail_to_be("an object");
    }
    const json::value* member = value_->get_object().if_contains(name);
    if (member == nullptr || member->is_null()) {
        return std::nullopt;
    }
    return JsonNode(member, reader_);
}

bool JsonNode::boolean_or(std::string_view name, bool fallback) const {
    const auto member = find(name);
    return member ? member->boolean() : fallback;
}

double JsonNode::number_or(std::string_view name, double fallback) const {
    const auto member = find(name);
    return member ? member->number() : fallback;
}

std::string_view JsonNode::text_or(std::string_view name, std::string_view fallback) const {
    const auto member = find(name);
    return member ? member->text() : fallback;
}

std::vector<std::pair<std::string_view, JsonNode>> JsonNode::members() const {
    if (!is_object()) {
        fail_to_be("an object");
    }
    std::vector<std::pair<std::string_view, JsonNode>> all;
    all.reserve(value_->get_object().size());
    for (const auto& member : value_->get_object()) {
        all.emplace_back(member.key(), JsonNode(&member.value(), reader_));
    }
    return all;
}

} // namespace pcbx
