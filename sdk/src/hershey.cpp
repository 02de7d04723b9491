#include "hershey.h"

#include "embedded/hershey_cyrillic.h"
#include "embedded/hershey_greek.h"
#include "embedded/hershey_latin.h"

namespace pcbx::hershey {
namespace {

/// A .jhf file has a line for each character from the space on.
Glyph look_up(std::string_view font, char key) {
    constexpr std::size_t header_length = 8;
    for (char skipped = ' '; skipped < key; ++skipped) {
        font.remove_prefix(font.find('\n') + 1);
    }
    return decode(font.substr(header_length, font.find('\n') - header_length));
}

} // namespace

Glyph decode(std::string_view code) {
    constexpr int baseline = 'R' + 9;
    const int left = static_cast<unsigned char>(code[0]);
    Glyph glyph{(code[1] - left) / capital, {}};
    bool pen_up = true;
    for (std::size_t i = 2; i + 1 < code.size(); i += 2) {
        if (code[i] != ' ') {
            if (pen_up) {
                glyph.strokes.emplace_back();
            }
            glyph.strokes.back().points.push_back(
                {(code[i] - left) / capital, (code[i + 1] - baseline) / capital});
        }
        pen_up = code[i] == ' ';
    }
    return glyph;
}

Glyph latin(char key) { return look_up(embedded::hershey_latin(), key); }
Glyph greek(char key) { return look_up(embedded::hershey_greek(), key); }
Glyph cyrillic(char key) { return look_up(embedded::hershey_cyrillic(), key); }

} // namespace pcbx::hershey
