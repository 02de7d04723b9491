// The schematic beside a board, which knows what its parts are.
#pragma once

#include "syntax/xml.h"

#include <array>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace pcbx::eagle {

struct SchematicFile {
    std::string_view bytes;
    Place origin;
};
/// Gives the schematic that is beside the board and has its name.
using FindSchematic = std::function<std::optional<SchematicFile>()>;

/// A part's entries in a library. They are none if the library lacks them.
struct Device {
    Node set;
    Node device;
    Node technology;
};

/// Such as "74LS00D", from a part of the set "74*00". `chooser` names the technology.
[[nodiscard]] std::string device_name(Node part, Node chooser);

/// The file is read when it is first asked about.
class Schematic {
public:
    Schematic(FindSchematic find, Context& context) : find_(std::move(find)), context_(&context) {}

    /// The `schematic` element, or none.
    [[nodiscard]] Node root();
    /// Why `root` gave none, although there is a file. Empty if there is no file.
    [[nodiscard]] const std::string& obstacle() const { return obstacle_; }

    /// The part that a board's element stands for, be it in a module, or none.
    [[nodiscard]] Node part_named(std::string_view element);
    /// `chooser` names the technology. Only for a part that this schematic gave.
    [[nodiscard]] Device device_of(Node part, Node chooser) const;

private:
    /// Of a module, or with the empty name of the schematic itself, and then of something in it.
    using Name = std::pair<std::string_view, std::string_view>;

    void index_devices();
    void index_parts(Node owner, std::string_view module);
    [[nodiscard]] Node renumbered_part(std::string_view element) const;

    FindSchematic find_;
    Context* context_;
    std::optional<Document> document_;
    Node root_;
    std::string obstacle_;
    /// By library, its URN, set and device.
    std::map<std::array<std::string_view, 4>, std::pair<Node, Node>> devices_;
    std::map<std::array<std::string_view, 5>, Node> technologies_;
    std::map<Name, Node> parts_;
    std::map<Name, std::string_view> instances_; ///< Each gives its module.
    std::map<int, std::string_view> modules_by_offset_;
};

} // namespace pcbx::eagle
