// Checked access to little-endian data.
#pragma once

#include <pcbx/diagnostic.h>

#include <fmt/core.h>

#include <bit>
#include <cstdint>
#include <string>
#include <string_view>

namespace pcbx::altium {

static_assert(std::endian::native == std::endian::little, "values are copied, not swapped");

/// A piece of a stream that knows its place, for messages. It owns nothing.
class Bytes {
public:
    Bytes() = default;
    Bytes(std::string_view data, std::string_view stream, std::size_t offset = 0)
        : data_(data), stream_(stream), offset_(offset) {}

    [[nodiscard]] std::string_view view() const { return data_; }
    [[nodiscard]] std::size_t size() const { return data_.size(); }
    [[nodiscard]] bool empty() const { return data_.empty(); }

    [[nodiscard]] Place place_of(std::size_t at) const {
        return {.offset = offset_ + at, .member = std::string(stream_)};
    }
    [[noreturn]] void fail(std::string cause, std::size_t at = 0) const {
        throw Error(std::move(cause), place_of(at));
    }

    [[nodiscard]] Bytes slice(std::size_t at, std::size_t length) const {
        if (at > size() || length > size() - at) {
            fail(fmt::format("the data is cut short: {} bytes are needed and {} are there",
                             at + length, size()));
        }
        return {data_.substr(at, length), stream_, offset_ + at};
    }

    template <typename Value>
    [[nodiscard]] Value get(std::size_t at) const {
        Value value{};
        slice(at, sizeof value).data_.copy(reinterpret_cast<char*>(&value), sizeof value);
        return value;
    }
    [[nodiscard]] std::uint8_t byte(std::size_t at) const { return get<std::uint8_t>(at); }
    [[nodiscard]] bool flag(std::size_t at) const { return byte(at) != 0; }

    /// These remove what they return from the front.
    Bytes take(std::size_t length) {
        const Bytes front = slice(0, length);
        data_.remove_prefix(length);
        offset_ += length;
        return front;
    }
    std::uint32_t take_count() { return take(4).get<std::uint32_t>(0); }
    Bytes take_block() { return take(take_count()); }

private:
    std::string_view data_;
    std::string_view stream_;
    std::size_t offset_ = 0;
};

} // namespace pcbx::altium
