#include "binary/board.h"

#include "binary/file.h"
#include "binary/rules.h"
#include "binary/shapes.h"
#include "binary/tag.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/units.h>

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace pcbx::eagle::binary {
namespace {

/// Records refer to libraries, packages, elements and pads by their place, counted from 1.
template <typename Item>
const Item* numbered(const std::vector<Item>& items, std::size_t number) {
    return number >= 1 && number <= items.size() ? &items[number - 1] : nullptr;
}

/// Its string is the name, a sign, and the value. The sign is a space if the value is shown.
void add_attribute(const Record& record, Tag parent) {
    const std::string_view both = record.strings[0];
    const std::size_t sign = std::min(both.find_first_of(" !\""), both.size());
    Tag attribute = add_for(record, "attribute", parent);
    attribute.set("name", both.substr(0, sign));
    attribute.set("value", both.substr(std::min(sign + 1, both.size())));
    if (record.kind() == Kind::attribute && both.substr(sign).starts_with(' ')) {
        set_lettering(record, attribute);
    }
}

class TreeBuilder {
public:
    TreeBuilder(const File& file, Context& context) : file_(file), context_(context) {}

    void build(Tag root) {
        Tag drawing = root.add("eagle")
                          .set("version", fmt::format("{}.{}", file_.major, file_.minor))
                          .add("drawing");
        Tag layers = drawing.add("layers");
        Records rest = file_.records;
        while (rest.front().kind() != Kind::board) {
            if (const Record& record = next(rest); record.kind() == Kind::layer) {
                add_layer(record, layers);
            }
        }
        const Record& head = next(rest);
        Tag board = drawing.add("board");
        annulus_ = add_rules(file_, board, context_);
        add_libraries(file_.take(rest, head.unsigned_at(12, 4), head), board.add("libraries"));
        add_plain(file_.take(rest, head.unsigned_at(2, 2), head), board);
        add_elements(file_.take(rest, head.unsigned_at(16, 4), head), board.add("elements"));
        add_signals(file_.take(rest, head.unsigned_at(20, 4), head), board.add("signals"));
        if (!rest.empty()) {
            file_.fail("this record belongs to no part of the board", rest.front().offset);
        }
    }

private:
    struct Package {
        std::string_view name;
        std::vector<std::string_view> pads;
    };
    struct Library {
        std::string_view name;
        std::vector<Package> packages;
    };

    static const Record& next(Records& rest) {
        return std::exchange(rest, rest.subspan(1)).front();
    }

    const Record& expect(Records& rest, Kind kind, const std::string& what) const {
        if (rest.front().kind() != kind) {
            file_.fail("expected the record of " + what, rest.front().offset);
        }
        return next(rest);
    }

    /// Most records count what belongs to them in the same place.
    Records members_of(const Record& owner, Records& rest) const {
        return file_.take(rest, owner.unsigned_at(2, 2), owner);
    }

    /// Names are copied for each use.
    [[nodiscard]] std::string_view charged(std::string_view name) const {
        context_.charge_geometry(name.size());
        return name;
    }

    void add_layer(const Record& record, Tag layers) {
        const unsigned number = record.byte(3);
        const std::string_view name = record.strings[0];
        add_for(record, "layer", layers).set("number", number).set("name", name);
        if (name.starts_with('$') && number >= 1 && number < supplies_.size()) {
            supplies_[number] = name.substr(1);
        }
    }

    void add_libraries(Records rest, Tag parent) {
        while (!rest.empty()) {
            const Record& head = expect(rest, Kind::packages, "a library");
            Library& library = libraries_.emplace_back(Library{head.strings[0]});
            // Several may have one name, so their number stands in for the later URN.
            Tag packages = add_for(head, "library", parent)
                               .set("name", library.name)
                               .set("urn", std::to_string(libraries_.size()))
                               .add("packages");
            for (Records own = file_.take(rest, head.unsigned_at(4, 4), head); !own.empty();) {
                const Record& record = expect(own, Kind::package, "a package");
                library.packages.push_back(add_package(record, members_of(record, own), packages));
            }
        }
    }

    [[nodiscard]] Package add_package(const Record& head, Records members, Tag parent) const {
        Package package{head.strings[0]};
        const Tag tag = add_for(head, "package", parent).set("name", package.name);
        while (!members.empty()) {
            if (const Kind kind = members.front().kind(); kind == Kind::pad || kind == Kind::smd) {
                package.pads.push_back(members.front().strings[0]);
            }
            take_shape(file_, members, tag);
        }
        return package;
    }

    void add_plain(Records rest, Tag board) {
        const Tag plain = board.add("plain");
        const Tag attributes = board.add("attributes");
        while (!rest.empty()) {
            if (const Kind kind = rest.front().kind();
                kind == Kind::attribute || kind == Kind::global_attribute) {
                add_attribute(next(rest), attributes);
            } else {
                take_shape(file_, rest, plain);
            }
        }
    }

    void add_elements(Records rest, Tag parent) {
        while (!rest.empty()) {
            const Record& head = expect(rest, Kind::element, "an element");
            Records members = members_of(head, rest);
            const Library* const library = numbered(libraries_, head.unsigned_at(12, 2));
            const Package* const package =
                library == nullptr ? nullptr : numbered(library->packages, head.unsigned_at(14, 2));
            if (package == nullptr || members.empty()) {
                file_.fail("this element has no name, or a package that is not in the file",
                           head.offset);
            }
            const auto [value, name] = expect(members, Kind::element_names, "a name").strings;
            elements_.emplace_back(name, package);
            Tag element = add_for(head, "element", parent);
            element.set("name", name).set("value", value).set("package", charged(package->name));
            element.set("library", charged(library->name));
            element.set("library_urn", std::to_string(head.unsigned_at(12, 2)));
            element.set("x", head.length_at(4)).set("y", head.length_at(8));
            element.set("rot", rotation_at(head, 16));
            add_labels(members, (head.byte(18) & 1U) != 0, element);
        }
    }

    /// Eagle 4 has no flag for a smashed element: that is one with a name or value of its own.
    static void add_labels(Records labels, bool smashed, Tag element) {
        for (const Record& label : labels) {
            if (const Kind kind = label.kind();
                kind == Kind::smashed_name || kind == Kind::smashed_value) {
                smashed = true;
                set_lettering(label,
                              add_for(label, "attribute", element)
                                  .set("name", kind == Kind::smashed_name ? "NAME" : "VALUE"));
            } else if (kind == Kind::attribute) {
                add_attribute(label, element);
            }
        }
        element.set("smashed", smashed ? "yes" : "no");
    }

    void add_signals(Records rest, Tag parent) {
        while (!rest.empty()) {
            const Record& head = expect(rest, Kind::signal, "a signal");
            const Tag signal = add_for(head, "signal", parent)
                                   .set("name", head.strings[0])
                                   .set("class", head.byte(13) & 7U);
            for (Records members = members_of(head, rest); !members.empty();) {
                if (members.front().kind() == Kind::contact) {
                    add_contact_reference(next(members), signal);
                } else {
                    take_shape(file_, members, signal);
                }
            }
            for (unsigned layer = 0; layer < supplies_.size(); ++layer) {
                if (supplies_[layer] == head.strings[0]) {
                    supplies_[layer].reset();
                    add_plane(layer, signal);
                }
            }
        }
    }

    /// One that names no pad is left empty, for conversion to warn of.
    void add_contact_reference(const Record& record, Tag signal) const {
        Tag reference = add_for(record, "contactref", signal);
        const auto* const element = numbered(elements_, record.unsigned_at(4, 2));
        if (const std::string_view* const pad =
                element == nullptr ? nullptr
                                   : numbered(element->second->pads, record.unsigned_at(6, 2))) {
            reference.set("element", charged(element->first)).set("pad", charged(*pad));
        }
    }

    /// A layer named $GND is all copper of that signal. It becomes a polygon over the whole board,
    /// whose extent the board's record gives in mil.
    void add_plane(unsigned layer, Tag signal) const {
        const Record& board = *std::ranges::find(file_.records, Kind::board, &Record::kind);
        const auto edge = [&](std::size_t at) {
            return static_cast<std::int16_t>(board.unsigned_at(at, 2)) * millimetres_in(Unit::mil);
        };
        Tag polygon = signal.add("polygon");
        polygon.set("layer", layer).set("width", 0.254).set("isolate", annulus_);
        for (const Point corner : corners({{edge(4), edge(6)}, {edge(8), edge(10)}})) {
            polygon.add("vertex").set("x", corner.x).set("y", corner.y);
        }
    }

    const File& file_;
    Context& context_;
    double annulus_ = 0;
    /// By copper layer, the signal that it is a plane of.
    std::array<std::optional<std::string_view>, 17> supplies_;
    std::vector<Library> libraries_;
    std::vector<std::pair<std::string_view, const Package*>> elements_;
};

} // namespace

void build_tree(std::string_view bytes, const Place& origin, Context& context,
                pugi::xml_node tree) {
    const File file(bytes, origin);
    TreeBuilder(file, context).build(Tag(tree));
}

} // namespace pcbx::eagle::binary
