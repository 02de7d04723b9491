#include "convert/expressions.h"

#include "convert/expression_values.h"
#include "syntax/key.h"

#include <pcbx/support/numbers.h>
#include <pcbx/support/strings.h>

#include <cmath>
#include <initializer_list>
#include <vector>

namespace pcbx::kicad {
namespace {

constexpr int deepest_expression = 64;

/// Lengths come out in millimetres.
double unit_factor(std::string_view unit) {
    switch (key_of(unit)) {
    case ""_key:
    case "mm"_key:
    case "deg"_key: return 1;
    case "cm"_key: return 10;
    case "um"_key: return 0.001;
    case "in"_key: return 25.4;
    case "mil"_key:
    case "thou"_key: return 0.0254;
    default: throw BadExpression();
    }
}

ExpressionValue operated(std::string_view sign, const ExpressionValue& left,
                         const ExpressionValue& right) {
    const int texts = static_cast<int>(std::holds_alternative<std::string>(left)) +
                      static_cast<int>(std::holds_alternative<std::string>(right));
    const auto truth = [](bool holds) { return holds ? 1.0 : 0.0; };
    if (sign == "+" && texts > 0) {
        return as_text(left) + as_text(right);
    }
    if ((sign == "==" || sign == "!=") && texts == 2) {
        return truth((left == right) == (sign == "=="));
    }
    const double a = as_number(left);
    const double b = as_number(right);
    switch (key_of(sign)) {
    case "+"_key: return a + b;
    case "-"_key: return a - b;
    case "*"_key: return a * b;
    case "/"_key: return b != 0 ? a / b : throw BadExpression();
    case "%"_key: return std::fmod(a, b);
    case "<"_key: return truth(a < b);
    case ">"_key: return truth(a > b);
    case "<="_key: return truth(a <= b);
    case ">="_key: return truth(a >= b);
    default: return truth((std::abs(a - b) < 1e-10) == (sign == "=="));
    }
}

/// Computes as it reads. Each function takes one level of precedence, from the loosest down.
class Evaluator {
public:
    explicit Evaluator(std::string_view text) : rest_(text) {}

    ExpressionValue whole() {
        ExpressionValue value = comparison();
        if (!trimmed(rest_).empty()) {
            throw BadExpression();
        }
        return value;
    }

private:
    using Level = ExpressionValue (Evaluator::*)();

    ExpressionValue comparison() {
        return chain({"<=", ">=", "==", "!=", "<", ">"}, &Evaluator::sum);
    }
    ExpressionValue sum() { return chain({"+", "-"}, &Evaluator::product); }
    ExpressionValue product() { return chain({"*", "/", "%"}, &Evaluator::factor); }

    ExpressionValue chain(std::initializer_list<std::string_view> signs, Level operand) {
        ExpressionValue value = (this->*operand)();
        for (auto sign = take(signs); !sign.empty(); sign = take(signs)) {
            value = operated(sign, value, (this->*operand)());
        }
        return value;
    }

    ExpressionValue factor() {
        if (++depth_ > deepest_expression) {
            throw BadExpression();
        }
        const std::string_view sign = take({"-", "+"});
        ExpressionValue value = sign.empty() ? primary() : operated(sign, 0.0, factor());
        if (!take({"^"}).empty()) {
            value = std::pow(as_number(value), as_number(factor()));
        }
        --depth_;
        return value;
    }

    ExpressionValue primary() {
        if (!take({"("}).empty()) {
            ExpressionValue value = comparison();
            expect(")");
            return value;
        }
        if (const std::string_view quote = take({"\"", "'"}); !quote.empty()) {
            return quoted(quote.front());
        }
        if (const std::string_view name = take_word(); !name.empty()) {
            return call(name);
        }
        double number = 0;
        const char* const end = scan_number(rest_.data(), rest_.data() + rest_.size(), number);
        if (end == nullptr) {
            throw BadExpression();
        }
        rest_.remove_prefix(static_cast<std::size_t>(end - rest_.data()));
        return number * unit_factor(take_word());
    }

    ExpressionValue call(std::string_view name) {
        expect("(");
        std::vector<ExpressionValue> arguments{comparison()};
        while (!take({","}).empty()) {
            arguments.push_back(comparison());
        }
        expect(")");
        return call_function(name, arguments);
    }

    std::string quoted(char quote) {
        std::string text;
        for (std::size_t i = 0; i < rest_.size(); ++i) {
            if (rest_[i] == quote) {
                rest_.remove_prefix(i + 1);
                return text;
            }
            const bool escaped = rest_[i] == '\\' && i + 1 < rest_.size();
            const char c = rest_[escaped ? ++i : i];
            text += escaped && c == 'n' ? '\n' : escaped && c == 't' ? '\t' : c;
        }
        throw BadExpression();
    }

    /// The first of the signs that is next, or nothing.
    std::string_view take(std::initializer_list<std::string_view> signs) {
        rest_ = trimmed(rest_);
        for (const std::string_view sign : signs) {
            if (rest_.starts_with(sign)) {
                rest_.remove_prefix(sign.size());
                return sign;
            }
        }
        return {};
    }

    void expect(std::string_view sign) {
        if (take({sign}).empty()) {
            throw BadExpression();
        }
    }

    std::string_view take_word() {
        const std::string_view word =
            rest_.substr(0, rest_.find_first_not_of("abcdefghijklmnopqrstuvwxyz"));
        rest_.remove_prefix(word.size());
        return word;
    }

    std::string_view rest_;
    int depth_ = 0;
};

} // namespace

std::optional<std::string> evaluated(std::string_view expression) {
    try {
        return as_text(Evaluator(expression).whole());
    } catch (const BadExpression&) {
        return std::nullopt;
    }
}

} // namespace pcbx::kicad
