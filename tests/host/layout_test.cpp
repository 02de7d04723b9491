// Pins the binary layout of plugin interface 1. If this fails, plugins that users have built would
// crash: undo the change, or raise interface_version and the host's soname and pin the new layout.
#include <pcbx/abi.h>

#include <boost/core/demangle.hpp>
#include <boost/pfr/tuple_size.hpp>
#include <boost/test/unit_test.hpp>

#include <array>
#include <bit>
#include <typeinfo>
#include <vector>

namespace pcbx {
namespace {

constexpr bool is_pinned_platform =
    sizeof(void*) == 8 && std::string_view(toolchain_tag) == "libstdc++ cxx11";

template <typename Struct, typename... Members>
void pin(std::size_t size, const std::vector<std::ptrdiff_t>& offsets,
         Members Struct::*... members) {
    BOOST_TEST_INFO_SCOPE(boost::core::demangle(typeid(Struct).name()));
    BOOST_TEST(sizeof(Struct) == size);
    BOOST_TEST(boost::pfr::tuple_size_v<Struct> == offsets.size());
    // A pointer to a data member is its offset.
    const std::vector found{std::bit_cast<std::ptrdiff_t>(members)...};
    BOOST_TEST(found == offsets, boost::test_tools::per_element());
}

template <typename... Values>
bool count_from_zero(Values... values) {
    std::size_t expected = 0;
    return ((static_cast<std::size_t>(values) == expected++) && ...);
}

/// A pointer to a virtual function begins with its offset in the table.
template <typename... Functions>
bool fill_slots_from(std::size_t first, Functions... functions) {
    return count_from_zero(std::bit_cast<std::array<std::size_t, 2>>(functions)[0] / sizeof(void*) -
                           first...);
}

} // namespace

BOOST_AUTO_TEST_SUITE(layout, *boost::unit_test::enable_if<is_pinned_platform>())

BOOST_AUTO_TEST_CASE(shapes) {
    static_assert(
        std::is_same_v<Shape, std::variant<Segment, Arc, Circle, Curve, Polyline, Polygon, Text>>);
    pin(16, {0, 8}, &Point::x, &Point::y);
    pin(16, {0, 8}, &Size::width, &Size::height);
    pin(32, {0, 16}, &Box::min, &Box::max);
    pin(32, {0, 16}, &Segment::start, &Segment::end);
    pin(40, {0, 16, 24, 32}, &Arc::centre, &Arc::radius, &Arc::start_angle, &Arc::sweep);
    pin(24, {0, 16}, &Circle::centre, &Circle::radius);
    pin(64, {0, 16, 32, 48}, &Curve::start, &Curve::first_control, &Curve::second_control,
        &Curve::end);
    pin(24, {0}, &Polyline::points);
    pin(24, {0}, &Polygon::rings);
    pin(136, {0, 32, 48, 56, 72, 80, 81, 82, 83, 84, 85, 88, 112}, &Text::content, &Text::position,
        &Text::angle, &Text::size, &Text::line_pitch, &Text::horizontal, &Text::vertical,
        &Text::role, &Text::mirrored, &Text::italic, &Text::markup, &Text::strokes, &Text::outline);
}

BOOST_AUTO_TEST_CASE(model) {
    static_assert(std::is_same_v<decltype(Track::path), std::variant<Segment, Arc>>);
    pin(40, {0, 32, 33}, &Layer::name, &Layer::role, &Layer::side);
    pin(64, {0, 32}, &Field::name, &Field::value);
    pin(168, {0, 144, 152, 156, 160}, &Drawing::shape, &Drawing::width, &Drawing::filled,
        &Drawing::layer, &Drawing::net);
    pin(80, {0, 1, 2, 3, 4, 8, 24, 40, 48, 56}, &Land::front, &Land::inner, &Land::back,
        &Land::form, &Land::chamfered, &Land::size, &Land::offset, &Land::corner_radius,
        &Land::chamfer, &Land::outline);
    pin(32, {0, 1, 8, 24}, &Hole::form, &Hole::plated, &Hole::size, &Hole::angle);
    pin(128, {0, 32, 48, 56, 60, 64, 88}, &Pad::number, &Pad::position, &Pad::angle, &Pad::net,
        &Pad::first_pin, &Pad::lands, &Pad::hole);
    pin(304, {0, 32, 64, 96, 128, 160, 168, 184, 192, 224, 225, 226, 227, 232, 256, 280},
        &Part::reference, &Part::value, &Part::footprint, &Part::library, &Part::id, &Part::side,
        &Part::position, &Part::angle, &Part::bounds, &Part::mounting, &Part::fitted, &Part::in_bom,
        &Part::in_placement, &Part::fields, &Part::pads, &Part::drawings);
    pin(64, {0, 48, 56, 60}, &Track::path, &Track::width, &Track::layer, &Track::net);
    pin(56, {0, 16, 24, 32, 36, 40, 44, 45, 46, 48}, &Via::position, &Via::diameter, &Via::drill,
        &Via::first_layer, &Via::last_layer, &Via::net, &Via::tented_front, &Via::tented_back,
        &Via::form, &Via::angle);
    pin(48, {0, 24, 32, 36, 40}, &Zone::area, &Zone::width, &Zone::layer, &Zone::net,
        &Zone::filled);
    pin(80, {0, 4, 6, 8, 16, 56}, &PartChange::part, &PartChange::fitted, &PartChange::in_bom,
        &PartChange::in_placement, &PartChange::value, &PartChange::fields);
    pin(88, {0, 32, 64}, &Variant::name, &Variant::description, &Variant::changes);
    pin(144, {0, 24, 48, 72, 96, 120}, &Bom::columns, &Bom::cells, &Bom::both, &Bom::front,
        &Bom::back, &Bom::skipped);
    pin(224, {0, 32, 64, 96, 128, 160, 192}, &Metadata::title, &Metadata::revision,
        &Metadata::company, &Metadata::date, &Metadata::variant, &Metadata::format,
        &Metadata::file_name);
    pin(616, {0, 8, 232, 248, 272, 296, 320, 344, 368, 392, 416, 440, 592}, &Board::unit,
        &Board::metadata, &Board::drill_origin, &Board::layers, &Board::nets, &Board::parts,
        &Board::drawings, &Board::tracks, &Board::vias, &Board::zones, &Board::variants,
        &Board::bom, &Board::extras);
}

BOOST_AUTO_TEST_CASE(plugin_interface) {
    BOOST_TEST(interface_version == 1U);
    BOOST_TEST(input_padding == 64U);
    pin(96, {0, 8, 16, 32, 64}, &Place::line, &Place::column, &Place::offset, &Place::member,
        &Place::file);
    pin(136, {0, 8, 40}, &Diagnostic::severity, &Diagnostic::cause, &Diagnostic::place);
    pin(160, {0, 16, 24, 40, 56, 72, 88, 104, 120, 136, 152}, &Option::name, &Option::type,
        &Option::help, &Option::value_name, &Option::default_value, &Option::choices,
        &Option::implicit_value, &Option::aliases, &Option::negations, &Option::setting,
        &Option::setting_scale);
    pin(32, {0, 8, 16, 24}, &Limits::max_input_bytes, &Limits::max_unpacked_bytes,
        &Limits::max_geometry_bytes, &Limits::max_nesting);
    pin(72, {0, 16, 32, 48, 64, 68}, &Description::name, &Description::summary,
        &Description::extensions, &Description::options, &Description::provides,
        &Description::priority);
    pin(48, {0, 8, 16, 24, 32, 40}, &PluginEntry::version, &PluginEntry::toolchain,
        &PluginEntry::kind, &PluginEntry::description, &PluginEntry::create, &PluginEntry::destroy);
}

BOOST_AUTO_TEST_CASE(enumerations) {
    BOOST_TEST(
        count_from_zero(HorizontalAlign::left, HorizontalAlign::centre, HorizontalAlign::right));
    BOOST_TEST(count_from_zero(VerticalAlign::top, VerticalAlign::centre, VerticalAlign::bottom));
    BOOST_TEST(count_from_zero(TextRole::plain, TextRole::reference, TextRole::value));
    BOOST_TEST(count_from_zero(Unit::millimetre, Unit::mil, Unit::inch));
    BOOST_TEST(count_from_zero(Side::front, Side::back, Side::inner, Side::none));
    BOOST_TEST(count_from_zero(LayerRole::copper, LayerRole::silkscreen, LayerRole::fabrication,
                               LayerRole::courtyard, LayerRole::mask, LayerRole::paste,
                               LayerRole::outline, LayerRole::other));
    BOOST_TEST(
        count_from_zero(LandForm::rectangle, LandForm::oval, LandForm::circle, LandForm::custom));
    BOOST_TEST(count_from_zero(HoleForm::round, HoleForm::slot, HoleForm::rectangle));
    BOOST_TEST(count_from_zero(Mounting::unspecified, Mounting::surface, Mounting::through_hole));
    BOOST_TEST(count_from_zero(Severity::warning, Severity::error));
    BOOST_TEST(count_from_zero(OptionType::flag, OptionType::integer, OptionType::number,
                               OptionType::text, OptionType::choice, OptionType::list,
                               OptionType::file));
    BOOST_TEST(count_from_zero(PluginKind::reader, PluginKind::transform, PluginKind::writer));
    BOOST_TEST(count_from_zero(Confidence::none, Confidence::possible, Confidence::likely,
                               Confidence::certain));
    const auto bit = [](Content content) {
        return std::countr_zero(static_cast<unsigned>(content));
    };
    BOOST_TEST(count_from_zero(bit(Content::outer_copper), bit(Content::inner_copper),
                               bit(Content::nets), bit(Content::other_layers), bit(Content::bom),
                               bit(Content::details), bit(Content::order), bit(Content::changes),
                               bit(Content::lettering)));
}

BOOST_AUTO_TEST_CASE(virtual_functions) {
    BOOST_TEST(fill_slots_from(0, &Options::given, &Options::flag, &Options::number, &Options::text,
                               &Options::list));
    BOOST_TEST(fill_slots_from(0, &Context::options, &Context::limits, &Context::needed,
                               &Context::threads, &Context::warn, &Context::charge_geometry,
                               &Context::read_file, &Context::read_board, &Context::warn_as,
                               &Context::note_as));
    BOOST_TEST(fill_slots_from(0, &Source::bytes, &Source::name, &Source::sibling, &Source::files,
                               &Source::neighbours, &Source::keep_as_read));
    // A virtual destructor takes two slots.
    BOOST_TEST(fill_slots_from(2, &Sink::write));
    BOOST_TEST(fill_slots_from(2, &Reader::probe, &Reader::read));
    BOOST_TEST(fill_slots_from(2, &Transform::needs, &Transform::apply));
    BOOST_TEST(fill_slots_from(2, &Writer::needs, &Writer::write));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx
