#include "syntax/macro.h"

#include "syntax/commands.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/numbers.h>
#include <pcbx/support/strings.h>

#include <cmath>
#include <map>
#include <string>

namespace pcbx::gerber {
namespace {

using Variables = std::map<std::string, double, std::less<>>;

class Expression {
public:
    Expression(std::string_view text, const Variables& variables, const Limits& limits)
        : whole_(text), rest_(text), variables_(variables), limits_(limits) {}

    double value() {
        constexpr double largest = 1e9;
        const double result = sum(0);
        if (!trimmed(rest_).empty() || !(std::abs(result) < largest)) {
            fail();
        }
        return result;
    }

private:
    [[noreturn]] void fail() const {
        throw Error("a macro's expression " + excerpt(whole_) + " gives no usable number");
    }

    bool take(char symbol) {
        while (rest_.starts_with(' ') || rest_.starts_with('\t')) {
            rest_.remove_prefix(1);
        }
        const bool found = rest_.starts_with(symbol);
        rest_.remove_prefix(found ? 1 : 0);
        return found;
    }

    double sum(std::uint64_t depth) {
        double total = product(depth);
        while (true) {
            if (take('+')) {
                total += product(depth);
            } else if (take('-')) {
                total -= product(depth);
            } else {
                return total;
            }
        }
    }

    double product(std::uint64_t depth) {
        double total = factor(depth);
        while (true) {
            if (take('x') || take('X')) {
                total *= factor(depth);
            } else if (take('/')) {
                const double divisor = factor(depth);
                if (divisor == 0) {
                    fail();
                }
                total /= divisor;
            } else {
                return total;
            }
        }
    }

    double factor(std::uint64_t depth) {
        if (depth > limits_.max_nesting) {
            throw Error("a macro's expression is nested too deeply; --max-nesting allows more");
        }
        if (take('-')) {
            return -factor(depth + 1);
        }
        if (take('+')) {
            return factor(depth + 1);
        }
        if (take('(')) {
            const double inner = sum(depth + 1);
            if (!take(')')) {
                fail();
            }
            return inner;
        }
        if (take('$')) {
            const auto variable = variables_.find(take_digits(rest_));
            return variable == variables_.end() ? 0 : variable->second;
        }
        double number = 0;
        const char* const end = scan_number(rest_.data(), rest_.data() + rest_.size(), number);
        if (end == nullptr) {
            fail();
        }
        rest_.remove_prefix(static_cast<std::size_t>(end - rest_.data()));
        return number;
    }

    std::string_view whole_;
    std::string_view rest_;
    const Variables& variables_;
    const Limits& limits_;
};

} // namespace

std::vector<Primitive> expand_macro(std::string_view body, std::span<const double> arguments,
                                    const Limits& limits) {
    Variables variables;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        variables[std::to_string(i + 1)] = arguments[i];
    }
    std::vector<Primitive> primitives;
    for (std::string_view statement : split(body, '*')) {
        statement = trimmed(statement);
        const bool is_comment =
            statement.starts_with('0') && (statement.size() == 1 || !is_digit(statement[1]));
        if (statement.empty() || is_comment || comment_in(statement)) {
            continue;
        }
        if (const std::size_t equals = statement.find('=');
            statement.starts_with('$') && equals != std::string_view::npos) {
            const double value =
                Expression(statement.substr(equals + 1), variables, limits).value();
            variables[std::string(trimmed(statement.substr(1, equals - 1)))] = value;
            continue;
        }
        Primitive& primitive = primitives.emplace_back();
        for (const std::string_view text : split(statement, ',')) {
            primitive.push_back(
                trimmed(text).empty() ? 0 : Expression(text, variables, limits).value());
        }
    }
    return primitives;
}

} // namespace pcbx::gerber
