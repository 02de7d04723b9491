#include "packing.h"

#include <pcbx/support/parallel.h>

#include <libdeflate.h>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <new>

namespace pcbx::html {
namespace {

/// In bytes. Each piece costs the browser a little time.
constexpr std::size_t piece_size = std::size_t{160} << 10U;

std::string deflated(std::string_view bytes) {
    constexpr int fastest_level = 1;
    const std::unique_ptr<libdeflate_compressor, decltype(&libdeflate_free_compressor)> compressor(
        libdeflate_alloc_compressor(fastest_level), libdeflate_free_compressor);
    if (!compressor) {
        throw std::bad_alloc();
    }
    std::string result(libdeflate_zlib_compress_bound(compressor.get(), bytes.size()), '\0');
    result.resize(libdeflate_zlib_compress(compressor.get(), bytes.data(), bytes.size(),
                                           result.data(), result.size()));
    return result;
}

} // namespace

std::string base64(std::string_view bytes) {
    constexpr std::string_view digits =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    const auto byte = [bytes](std::size_t i) -> std::uint32_t {
        return i < bytes.size() ? static_cast<unsigned char>(bytes[i]) : 0;
    };
    std::string text((bytes.size() + 2) / 3 * 4, '\0');
    char* out = text.data();
    for (std::size_t i = 0; i < bytes.size(); i += 3) {
        const std::uint32_t bits = byte(i) << 16U | byte(i + 1) << 8U | byte(i + 2);
        *out++ = digits[bits >> 18U];
        *out++ = digits[bits >> 12U & 63U];
        *out++ = digits[bits >> 6U & 63U];
        *out++ = digits[bits & 63U];
    }
    const std::size_t padding = (3 - bytes.size() % 3) % 3;
    text.replace(text.size() - padding, padding, padding, '=');
    return text;
}

std::vector<std::string> packed(std::span<const std::string_view> blocks, unsigned threads) {
    struct Piece {
        std::size_t block;
        std::string_view bytes;
        std::string text;
    };
    std::vector<Piece> pieces;
    for (std::size_t block = 0; block < blocks.size(); ++block) {
        for (std::size_t at = 0; at < blocks[block].size(); at += piece_size) {
            pieces.push_back({block, blocks[block].substr(at, piece_size), {}});
        }
    }
    run_in_parallel(pieces.size(), pieces.size() > blocks.size() ? threads : 1,
                    [&](std::size_t i) { pieces[i].text = base64(deflated(pieces[i].bytes)); });
    std::vector<std::string> texts(blocks.size());
    for (const Piece& piece : pieces) {
        std::string& text = texts[piece.block];
        text.append(text.empty() ? "" : " ").append(piece.text);
    }
    return texts;
}

} // namespace pcbx::html
