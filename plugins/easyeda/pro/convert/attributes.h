// A component's attributes, and what they make of its part.
#pragma once

#include "pro/convert/components.h"
#include "pro/pro.h"

#include <map>
#include <span>
#include <string>
#include <string_view>

namespace pcbx::easyeda {

inline constexpr Slot attribute_key{7, "key"};
inline constexpr Slot attribute_value{8, "value"};

/// A variant's attributes over the component's own, and those over its device's.
class Attributes {
public:
    Attributes(const ProComponent& component, const ProProject& project, Context& context,
               std::span<const Field> of_variant = {});

    [[nodiscard]] std::string_view raw(std::string_view name) const;
    /// After an equals sign, {Name} stands for another attribute.
    [[nodiscard]] std::string expanded(std::string_view name, int depth = 0) const;
    /// Null if the project lacks it.
    [[nodiscard]] const ProDocument* footprint() const { return footprint_; }

    /// Sets all of the part but its place and its geometry.
    void describe(Part& part) const;

private:
    void add_unless_set(std::span<const Field> attributes);

    Context& context_;
    std::map<std::string, std::string, std::less<>> values_;
    const ProDocument* footprint_ = nullptr;
};

/// `parts` are the components' indices on the board.
void add_variants(std::span<const ProComponent> components, std::span<const PartId> parts,
                  const ProProject& project, Board& board, Context& context);

} // namespace pcbx::easyeda
