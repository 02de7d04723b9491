// Reads the model's values from board-json. A key that is missing or null leaves its default.
#pragma once

#include "cursor.h"
#include "members.h"

#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

namespace pcbx::board_json {

class Decoder {
public:
    Decoder(std::string_view text, Context& context, const Place& origin)
        : cursor_(text, context.limits(), origin), context_(&context) {}

    [[nodiscard]] Board board() &&;
    [[nodiscard]] Changes changes() &&;

private:
    /// Reads the value at the cursor into the member that has its key.
    struct Offer {
        template <typename Value>
        void operator()(std::string_view name, Value&& value) {
            if (!taken && name == key) {
                taken = true;
                decoder->cursor_.within(name, [&] { decoder->take(std::forward<Value>(value)); });
            }
        }

        Decoder* decoder;
        std::string_view key;
        bool taken = false;
    };
    static constexpr LayerId no_layer = std::numeric_limits<LayerId>::max();

    void take(bool& value) { value = cursor_.boolean(); }
    void take(std::uint32_t& value) { value = cursor_.whole_number(); }
    void take(double& value) { value = cursor_.measure(); }
    void take(std::string& value) { value = cursor_.text(); }
    void take(Point& value) { cursor_.pair(value.x, value.y); }
    void take(Size& value) { cursor_.pair(value.width, value.height); }
    void take(Polyline& value) { take(value.points); }
    void take(Polygon& value) { take(value.rings); }
    void take(std::vector<Field>& fields);
    void take(Drawing& value);
    void take(Track& value);
    void take(Via& value);
    void take(Zone& value);
    void take(Pad& value);
    void take(Part& value);
    void take(NetName<NetId> net);
    void take(LayerName<LayerId> layer);
    void take(CornerNames<std::uint8_t> corners);
    void take(HeightOfPart /*tag*/) { take(part_details_.height); }
    void take(FunctionOfPad /*tag*/) { take(pad_function_); }

    template <typename Value>
    void take(std::optional<Value>& value) {
        take(value.emplace());
    }
    template <typename Value>
    void take(std::vector<Value>& values) {
        values.clear();
        cursor_.items([&] {
            const std::size_t start = cursor_.offset();
            take(values.emplace_back());
            charge_unspelled(sizeof(Value), start);
        });
    }
    template <typename Value>
    void take(Value& value) {
        if constexpr (std::is_enum_v<Value>) {
            value = static_cast<Value>(one_of(words_of(value)));
        } else {
            object([&](Offer& offer) { each_member(offer, value); });
        }
    }

    template <typename Show>
    void object(const Show& show) {
        cursor_.members([&](std::string_view key) {
            Offer offer{this, key, cursor_.null()};
            show(offer);
            if (!offer.taken) {
                cursor_.skip();
            }
        });
    }
    template <typename Item, typename Shapes>
    void shaped(Item& item, Shapes& shape);
    std::size_t one_of(std::span<const std::string_view> words);
    std::size_t type_ahead(std::span<const std::string_view> words);
    void require(LayerId layer, std::string_view key) const;
    void charge_unspelled(std::size_t bytes, std::size_t start);
    void take_version();
    void take_layers();
    void take_nets();

    Cursor cursor_;
    Context* context_;
    Board board_;
    std::unordered_map<std::string, NetId> net_ids_{{"", no_net}};
    std::unordered_map<std::string, LayerId> layer_ids_;
    std::string name_;         ///< For looking those up without allocating.
    PartDetails part_details_; ///< Of the part that is being read.
    std::string pad_function_;
};

} // namespace pcbx::board_json
