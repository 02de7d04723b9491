// The integers of the geometry stream: zigzag-coded, seven bits to a byte, low bits first.
#pragma once

#include <pcbx/shapes.h>

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <string>
#include <unordered_map>
#include <utility>

namespace pcbx::html {

inline constexpr int end_of_list = 0;

/// The first flag is the lowest bit.
constexpr int bits_of(std::initializer_list<bool> flags) {
    int bits = 0;
    int weight = 1;
    for (const bool flag : flags) {
        bits += flag ? weight : 0;
        weight *= 2;
    }
    return bits;
}

/// Lengths become micrometres, and each point the step from the point before it.
class NumberStream {
public:
    explicit NumberStream(double micrometres_per_unit) : scale_(micrometres_per_unit) {}

    void integer(std::int32_t value) {
        std::array<char, longest_integer> spelling{};
        const char* end = spell(value, spelling.data());
        for (const char* byte = spelling.data(); byte != end; ++byte) {
            bytes_ += *byte;
        }
    }
    void index(std::size_t value) { integer(static_cast<std::int32_t>(value)); }
    void thousandths(double value) { integer(rounded(value * 1000)); }
    void angle(double degrees) { thousandths(std::fmod(degrees, 360)); }
    void length(double value) { integer(rounded(value * scale_)); }
    void size(Size value) {
        length(value.width);
        length(value.height);
    }
    void point(Point value) { steps({&value, 1}); }
    /// A point in a frame of its own, which is written as it is.
    void vector(Point value) { size({value.x, value.y}); }
    void points(std::span<const Point> values) {
        index(values.size());
        steps(values);
    }

    /// Puts their length before the bytes that `write` adds, so that a reader can pass over them.
    /// Their points start from the origin, and do not move the pen for those that follow.
    template <typename Write>
    void skippable(Write write) {
        const std::size_t start = bytes_.size();
        const Position pen = std::exchange(pen_, {});
        write();
        pen_ = pen;
        const std::size_t end = bytes_.size();
        index(end - start);
        const std::string length = bytes_.substr(end);
        bytes_.resize(end);
        bytes_.insert(start, length);
    }

    /// As `skippable`, for what another stream holds.
    void append_skippable(const NumberStream& run) {
        index(run.bytes_.size());
        bytes_ += run.bytes_;
        dropped_ += run.dropped_;
    }

    /// Writes the number of an item that recurs, and after it, the first time only, what `write`
    /// adds. That must hold no points, lie in no run that may be skipped, and come last in a
    /// `whole_or_nothing`.
    template <typename Write>
    void recurring(Write write) {
        const std::size_t start = bytes_.size();
        write();
        std::string item = bytes_.substr(start);
        bytes_.resize(start);
        if (out_of_range_) {
            return;
        }
        const auto [entry, is_new] = recurring_.try_emplace(std::move(item), recurring_.size());
        index(entry->second);
        if (is_new) {
            bytes_ += entry->first;
        }
    }

    /// Takes back what `write` adds, which is so many `shapes`, if a number in it is out of range.
    template <typename Write>
    void whole_or_nothing(Write write, std::size_t shapes = 1) {
        const std::size_t start = bytes_.size();
        const Position pen = pen_;
        out_of_range_ = false;
        write();
        if (out_of_range_) {
            bytes_.resize(start);
            pen_ = pen;
            dropped_ += shapes;
        }
    }

    [[nodiscard]] bool in_range(Point value) const {
        return std::abs(value.x * scale_) <= limit && std::abs(value.y * scale_) <= limit;
    }
    [[nodiscard]] std::size_t dropped() const { return dropped_; }
    [[nodiscard]] std::string take_bytes() { return std::move(bytes_); }

private:
    /// The step between two points in this range fits 32 bits.
    static constexpr double limit = 1e9;
    static constexpr std::size_t longest_integer = 5;

    struct Position {
        std::int32_t x = 0;
        std::int32_t y = 0;
    };

    static char* spell(std::int32_t value, char* at) {
        auto bits = static_cast<std::uint32_t>(value) << 1U ^ (value < 0 ? ~0U : 0U);
        for (; bits >= 0x80; bits >>= 7U) {
            *at++ = static_cast<char>(bits | 0x80U);
        }
        *at++ = static_cast<char>(bits);
        return at;
    }

    /// Most of a board is points, so room is made for them all at once.
    void steps(std::span<const Point> values) {
        const std::size_t start = bytes_.size();
        bytes_.resize(start + values.size() * 2 * longest_integer);
        char* at = &bytes_[start];
        Position pen = pen_;
        for (const Point value : values) {
            const Position next{rounded(value.x * scale_), rounded(value.y * scale_)};
            at = spell(next.y - pen.y, spell(next.x - pen.x, at));
            pen = next;
        }
        pen_ = pen;
        bytes_.resize(static_cast<std::size_t>(at - bytes_.data()));
    }

    std::int32_t rounded(double value) {
        if (std::abs(value) <= limit) {
            return static_cast<std::int32_t>(value + std::copysign(0.5, value));
        }
        out_of_range_ = true;
        return 0;
    }

    double scale_;
    std::string bytes_;
    std::unordered_map<std::string, std::size_t> recurring_;
    Position pen_;
    bool out_of_range_ = false;
    std::size_t dropped_ = 0;
};

} // namespace pcbx::html
