#include "convert/artwork.h"

#include "convert/outline.h"

#include <pcbx/support/body.h>
#include <pcbx/support/building.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/locating.h>
#include <pcbx/support/parallel.h>

#include <algorithm>
#include <optional>
#include <utility>

namespace pcbx::gerber {
namespace {

bool is_needed(const Sheet& sheet, bool needs_others) {
    const Purpose& purpose = sheet.purpose;
    const bool is_other =
        purpose.kind == Purpose::Kind::unknown ||
        (purpose.kind == Purpose::Kind::layer &&
         (purpose.role == LayerRole::other || purpose.role == LayerRole::courtyard));
    return sheet.member.kind == MemberKind::gerber && (!is_other || needs_others);
}

/// What a negative layer covers where nothing is drawn on it.
Polygon board_area(const Plan& plan, const std::vector<Image>& images, Context& context) {
    Board board;
    add_layer(board, "", LayerRole::outline, Side::none);
    Box copper;
    for (std::size_t i = 0; i < images.size(); ++i) {
        if (plan.sheets[i].purpose.role == LayerRole::copper) {
            extend(copper, extent_of(images[i]));
        }
        for (std::size_t n = 0; is_outline(plan.sheets[i]) && n < images[i].objects.size(); ++n) {
            board.drawings.push_back(drawing_of(images[i].objects[n], images[i]));
        }
    }
    if (!board.drawings.empty()) {
        return polygon_from_even_odd(board_body(board, context), context);
    }
    return copper.empty() ? Polygon() : Polygon{{corners(copper)}};
}

} // namespace

std::vector<Image> read_artwork(Plan& plan, Context& context) {
    std::vector<Sheet>& sheets = plan.sheets;
    const bool needs_others = includes(context.needed(), Content::other_layers) ||
                              std::ranges::none_of(sheets, is_outline);
    std::vector<std::string_view> texts;
    std::size_t bytes = 0;
    for (Sheet& sheet : sheets) {
        texts.push_back(is_needed(sheet, needs_others) ? sheet.member.text(context) : "");
        bytes += texts.back().size();
    }
    constexpr std::size_t worth_a_thread = 200'000;
    const unsigned threads = bytes > worth_a_thread ? context.threads() : 1;
    std::vector<Image> images(sheets.size());
    run_in_parallel(sheets.size(), threads, [&](std::size_t i) {
        if (!texts[i].empty()) {
            images[i] = read_image(texts[i], sheets[i].member.place, context);
        }
    });
    settle_outline(plan, images, context);

    std::optional<Polygon> area;
    for (std::size_t i = 0; i < sheets.size(); ++i) {
        images[i].left_out.report(context);
        if (images[i].unit_assumed) {
            context.warn_as("unstated-unit", "the file states no unit, so inches were assumed",
                            sheets[i].member.place);
        }
        // A mask's image is its openings, whatever polarity it claims.
        if (sheets[i].purpose.role == LayerRole::copper &&
            (sheets[i].purpose.negative || images[i].negative)) {
            area = area ? std::move(area) : board_area(plan, images, context);
            invert(images[i], *area);
        }
    }
    run_in_parallel(sheets.size(), threads, [&](std::size_t i) {
        located([&] { return sheets[i].member.place; }, [&] { erase_cleared(images[i], context); });
    });
    return images;
}

} // namespace pcbx::gerber
