// The openings of a solder mask or a stencil, which show what copper is a pad.
#pragma once

#include "convert/nearby.h"
#include "records/image.h"

#include <vector>

namespace pcbx::gerber {

class Openings {
public:
    /// The image must outlive this. Without one, there are none.
    Openings(const Image* image, Context& context);

    /// Whether the set has the layer at all.
    [[nodiscard]] bool known() const { return image_ != nullptr; }
    /// Whether the middle of this box is open, or an opening lies within it.
    [[nodiscard]] bool expose(const Box& box);
    /// Whether one opening is this box, grown or shrunk evenly.
    [[nodiscard]] bool frame(const Box& box);
    /// Whether one opening holds all of this box.
    [[nodiscard]] bool surround(const Box& box);

private:
    [[nodiscard]] bool covers(std::size_t index, Point point) const;

    const Image* image_;
    Context* context_;
    std::vector<Box> boxes_;
    Nearby nearby_;
};

} // namespace pcbx::gerber
