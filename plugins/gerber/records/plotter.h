// Turns a Gerber file's operations into the objects of its image.
#pragma once

#include "records/image.h"

#include <pcbx/context.h>

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

namespace pcbx::gerber {

/// The mirroring, turning and scaling of apertures, as in a Placement.
struct ApertureTransform {
    bool mirror_x = false;
    bool mirror_y = false;
    double angle = 0;
    double scale = 1;
};

/// Its errors have no place.
class Plotter {
public:
    Plotter(Image& image, Context& context) : image_(image), context_(context) {}

    // The graphics state that objects take on.
    ApertureTransform transform;
    bool clear = false;
    double unit = 25.4;
    Use use = Use::unknown; ///< For apertures and regions that are yet to be defined.
    std::uint32_t labels = 0;
    std::uint32_t group = 0;

    void define_macro(std::string_view name, std::string_view body);
    /// `definition` is such as "R,1.5X0.8".
    void define_aperture(std::uint64_t code, std::string_view definition);
    void select(std::uint64_t code);
    /// Unlike any before.
    std::uint32_t new_group() { return ++groups_; }

    void flash(Point position);
    /// The arc, if there is one, has the same ends.
    void draw(Point start, Point end, const std::optional<Arc>& arc);
    void add_region(Ring ring);

    void begin_block(std::uint64_t code);
    void end_block();
    void begin_repeat(std::uint64_t columns, std::uint64_t rows, Point step);
    /// It does nothing if no repeat is open.
    void end_repeat();
    /// Turns the whole image and hands its objects over.
    void finish(double angle);

private:
    struct Aperture {
        std::string definition;
        std::shared_ptr<const std::string> macro;
        Use use = Use::unknown;
        std::optional<std::uint32_t> figure; ///< Made when it is first used.
        std::optional<std::vector<Object>> block;
    };

    /// Objects that are being gathered for a block aperture or a repeat.
    struct Level {
        std::vector<Object> objects;
        std::optional<std::uint64_t> block_code;
        std::uint64_t columns = 1;
        std::uint64_t rows = 1;
        Point step;
    };

    struct Move {
        Point origin;
        double angle = 0;
        bool flipped = false;
        double scale = 1;
    };

    Aperture& selected();
    std::uint32_t figure_of(Aperture& aperture);
    [[nodiscard]] Move move_to(Point position) const;
    void apply(const Move& move, Object& object);
    void add(Object object);
    void add_copy(const std::vector<Object>& objects, const Move& move, bool inverted);
    void begin(Level level);

    Image& image_;
    Context& context_;
    std::map<std::string, std::shared_ptr<const std::string>, std::less<>> macros_;
    std::map<std::uint64_t, Aperture> apertures_;
    std::optional<std::uint64_t> code_;
    Aperture* selected_ = nullptr;
    std::map<std::tuple<std::uint32_t, bool, double>, std::uint32_t> reshaped_;
    std::vector<Level> levels_ = std::vector<Level>(1);
    std::uint32_t groups_ = 0;
};

} // namespace pcbx::gerber
