#include "records/schematic.h"

#include "binary/file.h"

#include <charconv>
#include <cstddef>

namespace pcbx::eagle {
namespace {

/// The piece takes the place of the wildcard, or else goes at the end.
std::string with_piece(std::string name, char wildcard, const std::string& piece) {
    const std::size_t at = name.find(wildcard);
    return at == std::string::npos ? name + piece : name.replace(at, 1, piece);
}

template <typename Map>
typename Map::mapped_type entry_or_none(const Map& map, const typename Map::key_type& key) {
    const auto found = map.find(key);
    return found == map.end() ? typename Map::mapped_type() : found->second;
}

int leading_integer(std::string_view digits) {
    int number = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), number);
    return number;
}

} // namespace

std::string device_name(Node part, Node chooser) {
    return with_piece(with_piece(part.text("deviceset"), '*', chooser.text("technology")), '?',
                      part.text("device"));
}

Node Schematic::root() {
    const FindSchematic find = std::exchange(find_, nullptr);
    if (!find) {
        return root_;
    }
    try {
        const std::optional<SchematicFile> file = find();
        if (!file) {
            return root_;
        }
        if (binary::is_binary(file->bytes)) {
            obstacle_ = "the binary schematics of Eagle 4 and 5 are not read";
            return root_;
        }
        document_.emplace(file->bytes, *context_, file->origin);
    } catch (const Error& error) {
        obstacle_ = "it cannot be read: " + to_string(error.diagnostic());
        return root_;
    }
    root_ = document_->root().child("drawing").child("schematic");
    if (!root_) {
        obstacle_ = "the .sch file beside the board is not a schematic";
    }
    index_devices();
    index_parts(root_, "");
    for (const Node module : root_.child("modules").children("module")) {
        index_parts(module, module.word("name"));
    }
    return root_;
}

void Schematic::index_devices() {
    for (const Node library : root_.child("libraries").children("library")) {
        const std::string_view name = library.word("name");
        const std::string_view urn = library.word("urn");
        for (const Node set : library.child("devicesets").children("deviceset")) {
            const std::string_view set_name = set.word("name");
            for (const Node device : set.child("devices").children("device")) {
                const std::string_view own_name = device.word("name");
                devices_.try_emplace({name, urn, set_name, own_name}, set, device);
                for (const Node technology : device.child("technologies").children("technology")) {
                    technologies_.try_emplace(
                        {name, urn, set_name, own_name, technology.word("name")}, technology);
                }
            }
        }
    }
}

void Schematic::index_parts(Node owner, std::string_view module) {
    for (const Node part : owner.child("parts").children("part")) {
        parts_.try_emplace({module, part.word("name")}, part);
    }
    for (const Node sheet : owner.child("sheets").children("sheet")) {
        for (const Node instance : sheet.child("moduleinsts").children("moduleinst")) {
            instances_.try_emplace({module, instance.word("name")}, instance.word("module"));
            if (const int offset = leading_integer(instance.word("offset"));
                offset > 0 && module.empty()) {
                modules_by_offset_.try_emplace(offset, instance.word("module"));
            }
        }
    }
}

Node Schematic::part_named(std::string_view element) {
    if (!root()) {
        return {};
    }
    // A module's R1 is "INSTANCE:R1" on the board, or R101 if the instance has the offset 100.
    std::string_view module;
    std::string_view rest = element;
    for (std::size_t colon = rest.find(':'); colon != rest.npos; colon = rest.find(':')) {
        module = entry_or_none(instances_, {module, rest.substr(0, colon)});
        if (module.empty()) {
            return entry_or_none(parts_, {"", element});
        }
        rest.remove_prefix(colon + 1);
    }
    const Node part = entry_or_none(parts_, {module, rest});
    return part ? part : renumbered_part(element);
}

Node Schematic::renumbered_part(std::string_view element) const {
    const std::size_t digits = element.find_last_not_of("0123456789") + 1;
    const int number = leading_integer(element.substr(digits));
    auto instance = modules_by_offset_.upper_bound(number);
    if (instance == modules_by_offset_.begin()) {
        return {};
    }
    const auto [offset, module] = *--instance;
    const std::string name =
        std::string(element.substr(0, digits)) + std::to_string(number - offset);
    return entry_or_none(parts_, {module, name});
}

Device Schematic::device_of(Node part, Node chooser) const {
    const std::string_view library = part.word("library");
    const std::string_view urn = part.word("library_urn");
    const std::string_view set_name = part.word("deviceset");
    const std::string_view name = part.word("device");
    const auto [set, device] = entry_or_none(devices_, {library, urn, set_name, name});
    return {
        set, device,
        entry_or_none(technologies_, {library, urn, set_name, name, chooser.word("technology")})};
}

} // namespace pcbx::eagle
