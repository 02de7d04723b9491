// Puts the board together, for both editions. Layers are numbered as in layers.h until finish().
#pragma once

#include "common/layers.h"
#include "common/pouring.h"

#include <pcbx/board.h>
#include <pcbx/context.h>
#include <pcbx/support/building.h>
#include <pcbx/support/details.h>
#include <pcbx/support/placement.h>
#include <pcbx/support/svg_path.h>
#include <pcbx/support/tally.h>

#include <bitset>
#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::easyeda {

/// What is added between begin_part and end_part belongs to that part. Outside one, copper becomes
/// tracks and zones, and each pad a part of its own.
class BoardBuilder {
public:
    explicit BoardBuilder(Context& context);
    BoardBuilder(const BoardBuilder&) = delete;
    BoardBuilder& operator=(const BoardBuilder&) = delete;
    ~BoardBuilder() = default;

    [[nodiscard]] Context& context() const { return *context_; }
    [[nodiscard]] NetId net(std::string_view name);
    /// Lists an inner layer even if nothing is drawn on it.
    void use_layer(LayerId id) { used_.set(id); }
    /// Whether this run has any use for what is drawn there.
    [[nodiscard]] bool wants(LayerId id) const;
    /// Counts towards the one warning with these words.
    void report(const std::string& words);
    /// The same, for a value that the format is not known to have.
    void report_unknown(const std::string& words) { unknown_values_.add(words); }

    [[nodiscard]] PartId next_part() const { return static_cast<PartId>(board_.parts.size()); }
    void begin_part(Part part) { part_ = std::move(part); }
    /// Null outside a part.
    [[nodiscard]] Part* part() { return part_ ? &*part_ : nullptr; }
    /// While on, geometry and layers are taken as the part's library draws them.
    void use_library_frame(bool on);
    /// Until the part ends, what its library draws on the first of two layers goes to the second.
    void replace_layer(LayerId from, LayerId to) { replaced_layers_[from] = to; }
    /// Of the part. Null if the run has no use for them.
    [[nodiscard]] PartDetails* details();
    void end_part();

    void add(Drawing drawing);
    void add(Pad pad);
    void add(Via via);
    void add(Zone zone);
    void stroke(const std::vector<PathPiece>& pieces, double width, LayerId id, NetId net);
    void fill(Polygon area, LayerId id, NetId net);
    /// Removes what is inside the shape from the board.
    void cut_out(Shape shape);

    /// Whether this run needs the copper of pours there.
    [[nodiscard]] bool wants_pours_on(LayerId id) const;
    /// A pour that has only its boundary. finish() computes its copper.
    void add_pour(Zone boundary, PourStyle style);
    /// Whether there is any use for the next two.
    [[nodiscard]] bool pours() const { return pours_; }
    void add(Keepout keepout);
    void set_relief_of_last_pad(const ReliefOverride& relief);

    [[nodiscard]] Board finish();

private:
    [[nodiscard]] LayerId replaced(LayerId id) const;
    /// Moves it from the library's frame, if that is in use.
    void place(Drawing& drawing) const;
    void store(Drawing drawing);
    bool store_as_copper(Drawing& drawing);
    void number_layers();

    Context* context_;
    Content needed_;
    bool pours_;
    Board board_;
    NetTable nets_{board_.nets};
    std::bitset<layer::count> used_;
    std::optional<Part> part_;
    /// Kept out of the part until its bounds are known, which must not depend on `needed_`.
    std::vector<Drawing> unshown_;
    std::optional<Placement> library_frame_;
    std::map<LayerId, LayerId> replaced_layers_;
    PartDetails details_;
    Pouring pouring_;
    Tally reports_;
    Tally unknown_values_{"unknown-value"};
};

} // namespace pcbx::easyeda
