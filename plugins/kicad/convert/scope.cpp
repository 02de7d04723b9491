#include "convert/scope.h"

#include "convert/markup.h"

#include "records/versions.h"

#include <pcbx/support/encoding.h>
#include <pcbx/support/locating.h>

namespace pcbx::kicad {
namespace {

/// KiCad numbers nets without gaps. A number beyond this goes by the name given with it.
constexpr double max_net_number = 1 << 22;

} // namespace

BoardScope::BoardScope(const Header& board_header, std::string_view text, Source& source,
                       Context& run_context, const Board* earlier)
    : header(board_header), context(run_context), needed(context.needed()), layers(header),
      variables(header, source, context, earlier) {
    nets.reserve(header.nets.size() + 1);
    NetTable table(nets);
    for (const NetRecord& net : header.nets) {
        const NetId id = located([&] { return place_in(text, net.offset); },
                                 [&] { return table.id_of(current_text(net.name)); });
        if (net.number >= 0 && net.number < max_net_number) {
            const auto number = static_cast<std::size_t>(net.number);
            net_by_number.resize(std::max(net_by_number.size(), number + 1));
            net_by_number[number] = id;
        }
    }
    const std::size_t listed = nets.size();
    for (const NetClassRecord& net_class : header.net_classes) {
        for (const Atom& name : net_class.nets) {
            if (const NetId id = table.id_of(current_text(name)); id < listed) {
                net_classes[id] = &net_class;
            }
        }
    }
    nets.resize(listed); // A class may name nets that are gone.
}

std::string BoardScope::current_text(const Atom& atom) const {
    return header.version < version::braced_overbars ? with_braced_overbars(atom.text())
                                                     : atom.text();
}

bool BoardScope::wants_drawings_on(LayerId layer) const {
    return needs_drawings_on(layers[layer], needed);
}

bool BoardScope::wants_copper_on(LayerId layer) const {
    return includes(needed, layers[layer].side == Side::inner ? Content::inner_copper
                                                              : Content::outer_copper);
}

NetId Piece::net(const NetReference& reference) {
    const double number = reference.number.value_or(-1);
    if (number >= 0 && number < static_cast<double>(scope.net_by_number.size())) {
        const NetId listed = scope.net_by_number[static_cast<std::size_t>(number)];
        if (listed != no_net || number == 0) {
            return listed;
        }
    }
    if (reference.name.raw.empty()) {
        return no_net;
    }
    return static_cast<NetId>(scope.nets.size()) +
           own_net_ids_.id_of(scope.current_text(reference.name));
}

const std::string& Piece::net_name(NetId net) const {
    return net < scope.nets.size() ? scope.nets[net] : own_nets[net - scope.nets.size()];
}

LayerId Piece::layer(Key name) {
    const LayerId id = scope.layers.find(name);
    uses_unlisted_layer = uses_unlisted_layer || id == scope.layers.unlisted();
    return id;
}

void Piece::note(Loss loss) {
    ++losses.try_emplace(loss, LossCount{item_offset, 0}).first->second.count;
}

} // namespace pcbx::kicad
