#include "convert/stack.h"

#include <pcbx/support/building.h>
#include <pcbx/support/strings.h>

#include <fmt/core.h>

#include <algorithm>
#include <initializer_list>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace pcbx::geda {
namespace {

struct Group {
    std::vector<std::uint32_t> layers;
    bool front = false;
    bool back = false;
};

/// Of a string such as "1,2,c:3:4,s". A layer stays in the first group that lists it.
std::vector<Group> parse_groups(std::string_view text, Context& context) {
    bool warned = false;
    std::vector<Group> groups;
    std::set<std::uint32_t> seen;
    for (const std::string_view members : split(text, ':')) {
        Group group;
        for (const std::string_view member : split(members, ',')) {
            const std::string word = lower_case(trimmed(member));
            const double number = parse_number(word).value_or(0);
            if (number >= 1 && number <= highest_layer_number) {
                if (const auto layer = static_cast<std::uint32_t>(number);
                    seen.insert(layer).second) {
                    group.layers.push_back(layer);
                }
            } else if (word == "c" || word == "t") {
                group.front = true;
            } else if (word == "s" || word == "b") {
                group.back = true;
            } else if (!word.empty() && !std::exchange(warned, true)) {
                context.warn_as(
                    "unknown-value",
                    fmt::format("Groups lists '{:.40}', which is not a layer and is passed over",
                                word));
            }
        }
        if (group.front || group.back || !group.layers.empty()) {
            groups.push_back(std::move(group));
        }
    }
    return groups;
}

bool is_empty(const LayerRecord& layer) {
    return layer.lines.empty() && layer.arcs.empty() && layer.texts.empty() &&
           layer.polygons.empty();
}

bool is_called(const LayerRecord& layer, std::initializer_list<std::string_view> words) {
    const std::string called = lower_case(layer.name + " " + layer.type);
    return std::ranges::any_of(
        words, [&](std::string_view word) { return called.find(word) != std::string::npos; });
}

Side side_by_name(const LayerRecord& layer) {
    if (is_called(layer, {"bot", "back", "solder"}) && !is_called(layer, {"top"})) {
        return Side::back;
    }
    return is_called(layer, {"top", "front", "comp"}) ? Side::front : Side::none;
}

/// For a layer in neither outer group. pcb types notes as copper too, so the name has a say.
LayerRole role_by_name(const LayerRecord& layer) {
    if (is_called(layer, {"fab", "assy", "assembl"})) {
        return LayerRole::fabrication;
    }
    if (is_called(layer, {"mask"})) {
        return LayerRole::mask;
    }
    if (is_called(layer, {"paste", "stencil"})) {
        return LayerRole::paste;
    }
    if (is_called(layer, {"note", "keepout", "keep-out", "keep out", "silk", "outline", "mech",
                          "dimension", "comment"}) ||
        find_field(layer.attributes, "PCB::skip-drc") != nullptr) {
        return LayerRole::other;
    }
    return LayerRole::copper;
}

class StackBuilder {
public:
    StackBuilder(const Layout& layout, Board& board, Context& context)
        : layers_(layout.layers), groups_(parse_groups(layout.groups, context)), board_(board) {}

    Stack build(Context& context) {
        set_aside_silk();
        set_aside_outline();
        const Group front = take_outer_group(Side::front, context);
        const Group back = take_outer_group(Side::back, context);

        stack_.front = add_copper(front.layers, Side::front);
        for (const Group& group : groups_) {
            add_inner_copper(group.layers);
        }
        for (const auto& [number, layer] : layers_) {
            add_inner_copper({number});
        }
        stack_.back = add_copper(back.layers, Side::back);
        add_the_rest();
        return std::move(stack_);
    }

private:
    /// The last two layers are silk, bottom then top. The oldest files end before them.
    void set_aside_silk() {
        std::uint32_t grouped = groups_.empty() ? 8 : 0;
        for (const Group& group : groups_) {
            for (const std::uint32_t number : group.layers) {
                grouped = std::max(grouped, number);
            }
        }
        top_silk_ = grouped + 2;
        if (!layers_.empty()) {
            const auto& [number, last] = *layers_.rbegin();
            const bool is_top_silk = is_called(last, {"silk"}) && number != grouped + 1;
            top_silk_ = is_top_silk ? number : std::max(number, top_silk_);
        }
        taken_ = {top_silk_ - 1, top_silk_};
    }

    /// pcb goes by the name. It types every layer with "outline" in its name as one.
    void set_aside_outline() {
        for (const bool by_type : {false, true}) {
            for (const auto& [number, layer] : layers_) {
                const std::string name = lower_case(trimmed(by_type ? layer.type : layer.name));
                if ((name == "outline" || (name == "route" && !by_type)) && !is_empty(layer) &&
                    taken_.insert(number).second) {
                    outlines_.push_back(number);
                }
            }
            if (!outlines_.empty()) {
                return;
            }
        }
    }

    Group take_outer_group(Side side, Context& context) {
        const auto marked = std::ranges::find_if(groups_, [&](const Group& group) {
            return side == Side::front ? group.front : group.back;
        });
        Group group = marked != groups_.end() ? *marked : guessed_group(side, context);
        if (side == Side::front && std::any_of(groups_.begin(), marked,
                                               [](const Group& earlier) { return earlier.back; })) {
            std::ranges::reverse(groups_);
        }
        std::erase_if(group.layers, [&](std::uint32_t number) {
            return !layers_.contains(number) || !taken_.insert(number).second;
        });
        return group;
    }

    Group guessed_group(Side side, Context& context) const {
        Group group;
        for (const auto& [number, layer] : layers_) {
            if (side_by_name(layer) == side && role_by_name(layer) == LayerRole::copper) {
                group.layers.push_back(number);
            }
        }
        if (group.layers.empty()) {
            group.layers.push_back(side == Side::front ? 1 : 2);
        }
        if (const auto layer = layers_.find(group.layers.front()); layer != layers_.end()) {
            context.warn_as("guessed-layers",
                            fmt::format("Groups does not say which copper is on the {}; took '{}'",
                                        side == Side::front ? "top" : "bottom",
                                        layer->second.name));
        }
        return group;
    }

    LayerId add_copper(const std::vector<std::uint32_t>& numbers, Side side) {
        const char* const usual_name = side == Side::front ? "top" : "bottom";
        const LayerId id =
            add_layer(board_, numbers.empty() ? usual_name : layers_.at(numbers.front()).name,
                      LayerRole::copper, side);
        for (const std::uint32_t number : numbers) {
            stack_.by_number[number] = id;
        }
        return id;
    }

    /// A new board has spare layers, so an empty one is no part of the stack.
    void add_inner_copper(std::vector<std::uint32_t> numbers) {
        std::erase_if(numbers, [&](std::uint32_t number) {
            const auto layer = layers_.find(number);
            return layer == layers_.end() || is_empty(layer->second) ||
                   role_by_name(layer->second) != LayerRole::copper ||
                   !taken_.insert(number).second;
        });
        if (!numbers.empty()) {
            add_copper(numbers, Side::inner);
        }
    }

    void add_the_rest() {
        stack_.front_silk = add_layer(board_, "top silk", LayerRole::silkscreen, Side::front);
        stack_.back_silk = add_layer(board_, "bottom silk", LayerRole::silkscreen, Side::back);
        stack_.outline = add_layer(board_, "outline", LayerRole::outline, Side::none);
        stack_.outline_text =
            add_layer(board_, "outline text", LayerRole::fabrication, Side::front);
        stack_.by_number[top_silk_] = stack_.front_silk;
        stack_.by_number[top_silk_ - 1] = stack_.back_silk;
        for (const std::uint32_t number : outlines_) {
            stack_.by_number[number] = stack_.outline;
        }
        for (const auto& [number, layer] : layers_) {
            if (!taken_.contains(number) && !is_empty(layer)) {
                const LayerRole role = role_by_name(layer);
                const Side side = side_by_name(layer);
                const bool needs_side = role != LayerRole::other && side == Side::none;
                stack_.by_number[number] =
                    add_layer(board_, layer.name, role, needs_side ? Side::front : side);
            }
        }
    }

    const std::map<std::uint32_t, LayerRecord>& layers_;
    std::vector<Group> groups_;
    Board& board_;
    Stack stack_;
    std::uint32_t top_silk_ = 0;
    std::vector<std::uint32_t> outlines_;
    std::set<std::uint32_t> taken_; ///< Numbers of the layers whose role is settled.
};

} // namespace

Stack build_stack(const Layout& layout, Board& board, Context& context) {
    return StackBuilder(layout, board, context).build(context);
}

} // namespace pcbx::geda
