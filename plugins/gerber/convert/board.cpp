#include "convert/board.h"

#include "convert/artwork.h"
#include "convert/bom.h"
#include "convert/components.h"
#include "convert/holes.h"
#include "convert/options.h"
#include "convert/pads.h"
#include "convert/parts.h"
#include "convert/spots.h"
#include "convert/tables.h"

#include <pcbx/support/building.h>
#include <pcbx/support/details.h>
#include <pcbx/support/strings.h>
#include <pcbx/support/tracing.h>

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace pcbx::gerber {
namespace {

class Converter {
public:
    Converter(Plan plan, Context& context)
        : plan_(std::move(plan)), context_(context), images_(read_artwork(plan_, context)),
          layers_(images_.size()) {}

    Board convert() {
        report_guesses(plan_, context_);
        board_.metadata = plan_.metadata;
        Holes holes = holes_of(plan_, images_, context_);
        if (!holes.known) {
            context_.warn_as(
                "no-drills",
                "the set has no drill file, so holes have no size, and are taken to be "
                "where both sides have the same pad; add the Excellon files");
        }
        add_layers();
        Stack stack{back_, outline_, face_on(Side::front), face_on(Side::back)};
        const std::vector<Drill> drills = holes.drills;
        const bool traces = includes(context_.needed(), Content::nets) && !names_nets();
        CopperSorter sorter(
            board_, drills,
            traces || includes(context_.needed(), Content::outer_copper | Content::inner_copper),
            context_);
        for (std::size_t i = 0; i < images_.size(); ++i) {
            const Purpose& purpose = plan_.sheets[i].purpose;
            if (purpose.role == LayerRole::copper) {
                sorter.sort(images_[i], layers_[i],
                            purpose.side == Side::front  ? &stack.front_face
                            : purpose.side == Side::back ? &stack.back_face
                                                         : nullptr);
            }
        }
        Pads pads = join_pads(sorter, std::move(holes), stack, board_, context_);
        add_drawings();
        add_all_parts(std::move(pads.pads));
        if (traces) {
            trace(sorter, pads.inner_lands);
        }
        return std::move(board_);
    }

private:
    [[nodiscard]] bool is_layer(std::size_t sheet) const {
        const Purpose::Kind kind = plan_.sheets[sheet].purpose.kind;
        return plan_.sheets[sheet].member.kind == MemberKind::gerber &&
               kind != Purpose::Kind::drill;
    }

    /// The model always has both faces and an outline, even if the set lacks their files.
    void add_layers() {
        const std::vector<Sheet>& sheets = plan_.sheets;
        const auto add = [&](std::size_t i) {
            const Purpose& purpose = sheets[i].purpose;
            layers_[i] =
                add_layer(board_, std::string(file_name_of(sheets[i].member.name)),
                          purpose.kind == Purpose::Kind::unknown ? LayerRole::other : purpose.role,
                          purpose.side);
        };
        if (sheets[0].purpose.role != LayerRole::copper || sheets[0].purpose.side != Side::front) {
            add_layer(board_, "Front copper", LayerRole::copper, Side::front);
        }
        std::size_t i = 0;
        for (; i < sheets.size() && sheets[i].purpose.role == LayerRole::copper; ++i) {
            add(i);
        }
        if (board_.layers.back().side != Side::back) {
            add_layer(board_, "Back copper", LayerRole::copper, Side::back);
        }
        back_ = static_cast<LayerId>(board_.layers.size() - 1);
        for (; i < sheets.size(); ++i) {
            if (is_layer(i)) {
                add(i);
            }
        }
        const auto outline = std::ranges::find(board_.layers, LayerRole::outline, &Layer::role);
        outline_ = outline != board_.layers.end()
                       ? static_cast<LayerId>(outline - board_.layers.begin())
                       : add_layer(board_, "Holes", LayerRole::outline, Side::none);
    }

    [[nodiscard]] const Image* image_of(LayerRole role, Side side) const {
        for (std::size_t i = 0; i < images_.size(); ++i) {
            if (plan_.sheets[i].purpose.role == role && plan_.sheets[i].purpose.side == side) {
                return &images_[i];
            }
        }
        return nullptr;
    }

    Face face_on(Side side) {
        return {{image_of(LayerRole::mask, side), context_},
                {image_of(LayerRole::paste, side), context_}};
    }

    [[nodiscard]] bool names_nets() const {
        return std::ranges::any_of(images_, [](const Image& image) {
            return std::ranges::any_of(image.labels,
                                       [](const Labels& labels) { return !labels.net.empty(); });
        });
    }

    [[nodiscard]] PrintedSides printed_sides() const {
        PrintedSides sides;
        for (const LayerRole role : {LayerRole::silkscreen, LayerRole::fabrication}) {
            for (const Side side : {Side::front, Side::back}) {
                const Image* const image = image_of(role, side);
                for (std::size_t i = 0; image != nullptr && i < image->labels.size(); ++i) {
                    sides.try_emplace(image->labels[i].reference(), side);
                }
            }
        }
        return sides;
    }

    void add_all_parts(std::vector<LoosePad> pads) {
        Tables tables = tables_of(plan_, context_);
        std::vector<PlacedPart> placed;
        Place origin;
        std::optional<Dialect> dialect;
        for (std::size_t i = 0; i < images_.size(); ++i) {
            const Sheet& sheet = plan_.sheets[i];
            if (sheet.purpose.kind == Purpose::Kind::components &&
                !context_.options().given(placement_option.name)) {
                add_components(images_[i],
                               sheet.purpose.side == Side::back ? Side::back : Side::front,
                               layers_[i], placed, context_);
                origin = sheet.member.place;
            }
        }
        if (std::optional<PlacementFile> file =
                placed.empty() ? fitted_placements(std::move(tables.placements), pads, context_)
                               : std::nullopt) {
            placed = std::move(file->placements.parts);
            origin = file->place;
            dialect = file->placements.dialect;
            board_.metadata.variant = file->placements.variant;
        }
        note_how_placed(dialect, pads);
        const bool has_placements = !placed.empty();
        const std::vector<PartDetails> details = add_parts(
            std::move(pads), std::move(placed), origin, printed_sides(), board_, context_);
        if (dialect == Dialect::fritzing) {
            put_through_hole_parts_in_front(origin);
        }
        apply_bom(tables.others, board_, context_);
        report_gaps(has_placements, !details.empty());
        for (std::size_t i = 0; i < details.size(); ++i) {
            if (includes(context_.needed(), Content::details) && details[i] != PartDetails{}) {
                add_part_details(board_, board_.parts[i], details[i]);
            }
        }
    }

    void note_how_placed(std::optional<Dialect> dialect, std::span<const LoosePad> pads) {
        const bool gives_centres =
            dialect == Dialect::altium || dialect == Dialect::easyeda || dialect == Dialect::jlcpcb;
        const bool guesses = std::ranges::all_of(
            pads, [](const LoosePad& pad) { return pad.labels->reference().empty(); });
        // Older releases of Altium write the same columns.
        const bool from_easyeda =
            dialect == Dialect::easyeda && std::ranges::any_of(plan_.sheets, [](Sheet& sheet) {
                return sheet.member.kind == MemberKind::gerber &&
                       mentions_any(sheet.member.bytes().substr(0, 1024), "EasyEDA");
            });
        // Placement files made from this board must share the plots' origin.
        set_board_details(board_, {.plots_from_drill_origin = false,
                                   .placed_as_stated = gives_centres || guesses,
                                   .exported_from = from_easyeda ? "easyeda" : ""});
    }

    /// Fritzing gives them the side on which they are soldered.
    void put_through_hole_parts_in_front(const Place& origin) {
        std::vector<std::string> turned;
        for (Part& part : board_.parts) {
            if (part.in_placement && part.side == Side::back &&
                mounting_from_pads(part) == Mounting::through_hole) {
                part.side = Side::front;
                turned.push_back(part.reference);
            }
        }
        if (!turned.empty()) {
            context_.note_as(
                "assumed-sides",
                "Fritzing lists through-hole parts on the bottom, wherever they stand; "
                "these are taken to be on the top: " +
                    listed(turned),
                origin);
        }
    }

    void report_gaps(bool has_placements, bool has_parts) {
        if (!has_parts) {
            context_.warn_as(
                "no-components",
                "these Gerber files name no components. Add the placement file and the "
                "BOM to the set, give --placement-file, or plot with X2 attributes");
            return;
        }
        if (!has_placements) {
            context_.warn_as("no-placement",
                             "the set does not give its parts' angles, so no placement file can be "
                             "made from it. Add the design tool's to the set, or give "
                             "--placement-file");
        }
        if (std::ranges::all_of(board_.parts,
                                [](const Part& part) { return part.value.empty(); })) {
            context_.note_as("no-values",
                             "the set gives its parts no values. Add the BOM to it, as a CSV or "
                             "xlsx file");
        }
    }

    /// The inner lands are copper of the board only while it is traced.
    void trace(CopperSorter& sorter, const std::vector<Spot>& inner_lands) {
        const std::size_t tracks = board_.tracks.size();
        const std::size_t zones = board_.zones.size();
        for (const Spot& spot : inner_lands) {
            sorter.add_as_copper(spot);
        }
        std::vector<Land*> through;
        for (Part& part : board_.parts) {
            for (Pad& pad : part.pads) {
                if (!pad.lands.empty() && std::exchange(pad.lands[0].inner, false)) {
                    through.push_back(pad.lands.data());
                }
            }
        }
        trace_nets(board_, context_, {.adds_nets = true, .bare_inner_vias = true});
        for (Land* land : through) {
            land->inner = true;
        }
        board_.tracks.resize(tracks);
        board_.zones.resize(zones);
    }

    void add_drawings() {
        for (std::size_t i = 0; i < images_.size(); ++i) {
            const Layer& layer = board_.layers[layers_[i]];
            if (!is_layer(i) || layer.role == LayerRole::copper ||
                plan_.sheets[i].purpose.kind == Purpose::Kind::components ||
                !needs_drawings_on(layer, context_.needed())) {
                continue;
            }
            const bool is_outline = layer.role == LayerRole::outline;
            for (const Object& object : images_[i].objects) {
                Drawing drawing = drawing_of(object, images_[i]);
                const auto* circle = std::get_if<Circle>(&drawing.shape);
                const bool blank = circle != nullptr
                                       ? circle->radius == 0
                                       : !is_outline && !drawing.filled && drawing.width == 0;
                if (!blank && (is_outline || object.use != Use::profile)) {
                    drawing.layer = layers_[i];
                    drawing.filled = drawing.filled && !is_outline;
                    board_.drawings.push_back(std::move(drawing));
                }
            }
        }
    }

    Plan plan_;
    Context& context_;
    std::vector<Image> images_;   ///< By sheet.
    std::vector<LayerId> layers_; ///< By sheet.
    Board board_;
    LayerId back_ = 0;
    LayerId outline_ = 0;
};

} // namespace

Board to_board(Plan plan, Context& context) {
    return Converter(std::move(plan), context).convert();
}

} // namespace pcbx::gerber
