// Shapes, whether they stand in a dictionary or where they are used.
#pragma once

#include "exchange/layout.h"
#include "records/names.h"
#include "syntax/xml_stream.h"

#include <pcbx/support/tally.h>

#include <deque>
#include <optional>
#include <string>
#include <vector>

namespace pcbx::ipc2581 {

/// Reads shapes in the unit that was last set, and keeps their stamps.
class Shapes {
public:
    Shapes(std::string_view document, Context& context) : document_(document), context_(context) {}

    /// From the attribute `units`, if the element has it.
    void set_unit(Element element);
    /// Takes an entry of any dictionary.
    void define(Element entry);

    [[nodiscard]] double length(Element element, std::string_view attribute,
                                std::optional<double> fallback = {}) const;
    /// In the model's frame, with Y down.
    [[nodiscard]] Point point(Element element, std::string_view x = "x",
                              std::string_view y = "y") const;
    /// By the element's Xform and Location.
    [[nodiscard]] exchange::Pose pose(Element element) const;
    [[nodiscard]] exchange::Pose pose(Element element, Point location) const;
    [[nodiscard]] exchange::Contour contour(Element polygon) const;

    /// Of the first child that is a shape, or null.
    const exchange::Stamp* stamp_in(Element parent);
    /// Null unless the element is a standard shape or a reference to a dictionary.
    const exchange::Stamp* stamp(Element element);
    /// Appends what any shape draws. Other elements draw nothing.
    void draw(Element element, std::vector<Imprint>& imprints);

    void leave_out(const std::string& cause, Element element);
    void report() const { left_out_.report(context_); }

private:
    struct Pen {
        double width = 0;
        std::optional<std::string> fill;
    };

    [[nodiscard]] Size size(Element element, std::string_view width = "width",
                            std::string_view height = "height") const;
    void read_pen(Element element, Pen& pen) const;
    [[nodiscard]] std::optional<Land> solid_land(Element element) const;
    [[nodiscard]] std::optional<exchange::Stamp> standard_stamp(Element element);
    void draw_area(Element element, std::vector<Imprint>& imprints) const;
    void draw_text(Element element, std::vector<Imprint>& imprints) const;

    std::string_view document_;
    Context& context_;
    double unit_ = 1;
    NameTable<double> line_widths_;
    NameTable<std::string> fills_;
    NameTable<const exchange::Stamp*> standard_;
    NameTable<const exchange::Stamp*> user_;
    std::deque<exchange::Stamp> stamps_;
    Tally left_out_;
};

} // namespace pcbx::ipc2581
