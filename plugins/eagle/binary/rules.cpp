#include "binary/rules.h"

#include <array>
#include <cmath>
#include <set>
#include <string>

namespace pcbx::eagle::binary {
namespace {

constexpr double usual_annulus = 0.508;

/// Eagle 4.0 has no layer set-up, so the stack is the layers that are drawn on.
std::string setup_of_used_layers(const File& file) {
    std::set<unsigned> used{1, 16};
    for (const Record& record : file.records) {
        const bool supply = record.kind() == Kind::layer && record.strings[0].starts_with('$');
        if ((supply || record.kind() == Kind::wire) && record.byte(3) > 1 && record.byte(3) < 16) {
            used.insert(record.byte(3));
        }
    }
    std::string setup;
    for (const unsigned layer : used) {
        setup += std::to_string(layer) + "*";
    }
    return setup;
}

/// `values` begin after the mark. Eagle 4.0 has fewer: no micro vias, and no elongation.
double add_parameters(Fields values, bool has_micro_vias, Tag rules) {
    const auto number = [&](const std::string& name, double value) {
        rules.add("param").set("name", name).set("value", std::isfinite(value) ? value : 0);
    };
    const auto length = [&](const std::string& name, std::size_t at) {
        number(name, values.length_at(at));
    };
    length("mdWireWire", 0);
    length("mdWirePad", 4);
    length("mdWireVia", 8);
    length("mdCopperDimension", 44);
    length("msDrill", 68);
    if (has_micro_vias) {
        length("msMicroVia", 72);
    }
    static constexpr std::array<const char*, 7> rings{"PadTop",       "PadInner", "PadBottom",
                                                      "ViaOuter",     "ViaInner", "MicroViaOuter",
                                                      "MicroViaInner"};
    const std::size_t count = has_micro_vias ? rings.size() : 5;
    const std::size_t shares = has_micro_vias ? 84 : 72;
    const std::size_t limits = shares + 8 * count;
    for (std::size_t i = 0; i < count; ++i) {
        const std::string ring = rings[i];
        number("rv" + ring, values.double_at(shares + 8 * i));
        length("rlMin" + ring, limits + 8 * i);
        length("rlMax" + ring, limits + 8 * i + 4);
    }
    const std::size_t rest = limits + 8 * count;
    number("psTop", values.signed_at(rest));
    number("psBottom", values.signed_at(rest + 4));
    number("psFirst", values.signed_at(rest + 8));
    length("mlViaStopLimit", rest + 44);
    number("srRoundness", values.double_at(rest + 48));
    length("srMinRoundness", rest + 56);
    length("srMaxRoundness", rest + 60);
    length("slThermalIsolate", rest + 84);
    number("slThermalsForVias", values.byte(rest + 90));
    if (has_micro_vias) {
        number("useDiameter", values.byte(rest + 99));
        number("psElongationLong", values.byte(rest + 100));
        number("psElongationOffset", values.byte(rest + 101));
    }
    return values.length_at(rest + 80);
}

/// After its name come its number, a mark, a width, a drill and its clearances, then an end mark.
void add_class(std::string_view block, Tag classes) {
    const std::size_t mark = block.find("\x21\x43\x65\x87");
    if (mark == std::string_view::npos || mark < 4 || block.size() - mark < 20) {
        return;
    }
    const Fields values{block.substr(mark - 4)};
    const std::uint32_t number = values.unsigned_at(0, 4);
    Tag row = classes.add("class").set("number", number);
    // Eagle 4 has one clearance for a class, and Eagle 5 one against each class.
    const std::size_t count = (values.bytes.size() - 20) / 4;
    for (std::uint32_t i = 0; i < count && i <= number && i < 8; ++i) {
        row.add("clearance")
            .set("class", count == 1 ? number : i)
            .set("value", values.length_at(16 + std::size_t{4} * i));
    }
}

} // namespace

double add_rules(const File& file, Tag board, Context& context) {
    Tag classes = board.add("classes");
    for (const std::string_view block : file.net_classes) {
        add_class(block, classes);
    }
    // The name, the description and the layer set-up come before the mark.
    constexpr std::size_t full_size = 426;
    constexpr std::size_t early_size = 319;
    const std::string_view block = file.design_rules;
    const std::size_t mark = block.find("\x78\x56\x34\x12");
    const std::size_t size = mark == std::string_view::npos ? 0 : block.size() - mark - 4;
    std::string setup = setup_of_used_layers(file);
    if (size == full_size && mark > 1) {
        const std::size_t start = block.rfind('\0', mark - 2) + 1;
        setup = block.substr(start, mark - 1 - start);
    }
    Tag rules = board.add("designrules");
    rules.add("param").set("name", "layerSetup").set("value", setup);
    if (size != full_size && size != early_size) {
        context.warn_as("left-out",
                        "the design rules are missing or in an unknown form, so Eagle's defaults "
                        "give the size of pads and vias",
                        file.origin);
        return usual_annulus;
    }
    return add_parameters({block.substr(mark + 4)}, size == full_size, rules);
}

} // namespace pcbx::eagle::binary
