#include "convert/query.h"

#include <pcbx/support/strings.h>

#include <algorithm>
#include <map>
#include <string>
#include <utility>

namespace pcbx::altium {
namespace {

using Test = Query::Test;

/// Without case, and with '*' at the pattern's end or at both ends.
bool fits_pattern(std::string_view name, std::string_view pattern) {
    if (pattern.find('*') == std::string_view::npos) {
        return equal_ignoring_case(name, pattern);
    }
    const std::string lower = lower_case(name);
    const std::string core = lower_case(replaced(pattern, "*", ""));
    if (pattern.starts_with('*')) {
        return pattern.ends_with('*') ? lower.find(core) != std::string::npos
                                      : lower.ends_with(core);
    }
    return lower.starts_with(core);
}

Test is_any_of(std::vector<ObjectKind> kinds) {
    return [kinds = std::move(kinds)](const Subject& subject) {
        return std::ranges::count(kinds, subject.kind) != 0;
    };
}

Test is_on(bool (*holds)(LayerNumber)) {
    return [holds](const Subject& subject) { return holds(subject.layer); };
}

/// Those that take no argument.
Test plain_test(std::string_view name) {
    using enum ObjectKind;
    static const std::vector<std::pair<std::string_view, Test>> tests{
        {"all true oncopper", [](const Subject&) { return true; }},
        {"false onsilkscreen ontopsilkscreen onbottomsilkscreen iskeepout", is_any_of({})},
        {"isvia", is_any_of({via})},
        {"ispad", is_any_of({through_pad, surface_pad, hole})},
        {"isthrupin", is_any_of({through_pad})},
        {"issmtpin", is_any_of({surface_pad})},
        {"istrack iswire", is_any_of({track})},
        {"isarc", is_any_of({arc})},
        {"isregion isfill", is_any_of({region})},
        {"istext isstring", is_any_of({text})},
        {"inpolygon inpoly ispolygon ispoly", is_any_of({pour})},
        {"inanynet", [](const Subject& subject) { return !subject.net.empty(); }},
        {"ontop ontoplayer", is_on([](LayerNumber n) { return n == layer::top; })},
        {"onbottom onbottomlayer", is_on([](LayerNumber n) { return n == layer::bottom; })},
        {"onoutside", is_on([](LayerNumber n) { return n == layer::top || n == layer::bottom; })},
        {"onmid", is_on([](LayerNumber n) { return n > layer::top && n < layer::bottom; })},
        {"onsignal", is_on(layer::is_signal)},
        {"onplane", is_on(layer::is_plane)},
    };
    for (const auto& [names, test] : tests) {
        if (std::ranges::count(split(names, ' '), name) != 0) {
            return test;
        }
    }
    return {};
}

/// The name that a function such as InNet or InNetClass asks about, if it is one of them.
std::function<std::string(const Subject&)> name_asked_by(std::string_view function) {
    using Text = std::string;
    if (function == "innet" || function == "innetclass") {
        return [](const Subject& s) { return Text(s.net); };
    }
    if (function == "incomponent" || function == "incomponentclass") {
        return [](const Subject& s) { return s.part != nullptr ? s.part->reference : Text(); };
    }
    if (function == "hasfootprint") {
        return [](const Subject& s) { return s.part != nullptr ? s.part->footprint : Text(); };
    }
    if (function == "haspad" || function == "inpadclass") {
        return [](const Subject& s) {
            return s.pad.empty()
                       ? Text()
                       : fmt::format("{}-{}",
                                     s.part->reference.empty() ? "Free" : s.part->reference, s.pad);
        };
    }
    if (function == "isnamedpolygon" || function == "innamedpolygon" ||
        function == "inpolygonclass") {
        return [](const Subject& s) { return Text(s.pour); };
    }
    if (function == "onlayer" || function == "existsonlayer") {
        return [](const Subject& s) { return Text(s.layer_name); };
    }
    return {};
}

Test named_test(std::string_view function, std::string_view argument, const DesignRules& rules) {
    const auto name_of = name_asked_by(function);
    if (!name_of) {
        return {};
    }
    if (!function.ends_with("class")) {
        return [name_of, pattern = std::string(argument)](const Subject& subject) {
            return fits_pattern(name_of(subject), pattern);
        };
    }
    const auto found = rules.classes.find(lower_case(argument));
    if (found == rules.classes.end()) {
        return is_any_of({});
    }
    return [name_of, group = &found->second](const Subject& subject) {
        const std::string name = lower_case(name_of(subject));
        return !name.empty() && (group->holds_all || group->members.contains(name));
    };
}

/// Each function returns whether it understood what it read.
class QueryParser {
public:
    QueryParser(std::string_view text, const DesignRules& rules) : rest_(text), rules_(rules) {}

    std::vector<Query::Step> parse() && {
        if (!either(0) || !trimmed(rest_).empty()) {
            steps_.clear();
        }
        return std::move(steps_);
    }

private:
    using Operation = Query::Operation;

    std::string_view next_word() {
        rest_ = trimmed(rest_);
        return rest_.substr(0, rest_.find_first_of(" \t\r\n()'&|!"));
    }

    bool take(std::string_view sign, std::string_view word = {}) {
        const bool is_word = equal_ignoring_case(next_word(), word) && !word.empty();
        if (!is_word && !rest_.starts_with(sign)) {
            return false;
        }
        rest_.remove_prefix(is_word ? word.size() : sign.size());
        return true;
    }

    bool then(Operation operation) {
        steps_.push_back({operation});
        return true;
    }

    bool either(int depth) {
        bool understood = both(depth);
        while (understood && take("||", "or")) {
            understood = both(depth) && then(Operation::disjunction);
        }
        return understood;
    }

    bool both(int depth) {
        bool understood = term(depth);
        while (understood && take("&&", "and")) {
            understood = term(depth) && then(Operation::conjunction);
        }
        return understood;
    }

    bool term(int depth) {
        constexpr int deepest = 20;
        if (depth > deepest) {
            return false;
        }
        if (take("!", "not")) {
            return term(depth + 1) && then(Operation::negation);
        }
        if (take("(")) {
            return either(depth + 1) && take(")");
        }
        const std::string function = lower_case(next_word());
        rest_.remove_prefix(function.size());
        if (!take("(")) {
            return add(plain_test(function));
        }
        constexpr std::size_t longest_name = 255;
        const std::size_t end = take("'") ? rest_.find('\'') : std::string_view::npos;
        if (end > longest_name) {
            return false;
        }
        const std::string_view argument = rest_.substr(0, end);
        rest_.remove_prefix(end + 1);
        return take(")") && add(named_test(function, argument, rules_));
    }

    bool add(Test test) {
        steps_.push_back({Operation::test, std::move(test)});
        return static_cast<bool>(steps_.back().test);
    }

    std::string_view rest_;
    const DesignRules& rules_;
    std::vector<Query::Step> steps_;
};

} // namespace

Query::Query(std::string_view text, const DesignRules& rules)
    : steps_(QueryParser(trimmed(text).empty() ? "All" : text, rules).parse()) {}

bool Query::matches(const Subject& subject) const {
    // A stack of bits, the newest lowest. The parser's depth keeps it within 64.
    std::uint64_t stack = 0;
    for (const Step& step : steps_) {
        switch (step.operation) {
        case Operation::test: stack = stack << 1U | (step.test(subject) ? 1U : 0U); break;
        case Operation::negation: stack ^= 1U; break;
        case Operation::conjunction: stack = stack >> 1U & (stack | ~std::uint64_t{1}); break;
        case Operation::disjunction: stack = stack >> 1U | (stack & 1U); break;
        }
    }
    return (stack & 1U) != 0;
}

} // namespace pcbx::altium
