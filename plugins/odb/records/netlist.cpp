#include "records/netlist.h"

#include "records/features.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/strings.h>

#include <utility>

namespace pcbx::odb {
namespace {

exchange::Contour contour_around(Point corner, Point opposite) {
    return {{corner}, {{opposite.x, corner.y}}, {opposite}, {{corner.x, opposite.y}}, {corner}};
}

class NetlistReader {
public:
    void read(std::string_view kind, Line& line) {
        if (kind == "FID") {
            read_feature(line);
        } else if (kind == "SNT") {
            read_subnet(line);
        } else if (kind == "NET") {
            // A name may hold spaces and, before the attributes, semicolons.
            const std::string_view rest = line.rest();
            const std::size_t gap = rest.find(" ;");
            netlist.nets.emplace_back(
                trimmed(rest.substr(0, gap != std::string_view::npos ? gap : rest.find(';'))));
            subnet_count_ = 0;
        } else if (kind == "FGR") { // The features that follow are a group of text, not a net's.
            subnet_count_ = 0;
        } else if (kind == "LYR") {
            for (auto name = line.word(); !name.empty(); name = line.word()) {
                layers_.push_back(&netlist.subnet_of[lower_case(name)]);
            }
        } else if (kind == "HDR") {
            netlist.source = line.rest();
        } else if (kind == "PKG") {
            netlist.packages.push_back({.name = std::string(line.word())});
        } else if (!netlist.packages.empty()) {
            read_package(kind, line, netlist.packages.back());
        }
    }

    Netlist netlist;

private:
    void read_subnet(Line& line) {
        if (netlist.nets.empty()) {
            throw Error("a subnet stands before the first net");
        }
        const std::string_view type = line.word();
        Subnet subnet{netlist.nets.size() - 1, subnet_count_++, type == "VIA", type == "TOP"};
        if (subnet.is_pin) {
            subnet.on_bottom = line.word() == "B";
            subnet.component = line.index();
            subnet.pin = line.index();
        }
        netlist.subnets.push_back(subnet);
    }

    void read_feature(Line& line) {
        line.word(); // Copper, laminate or hole, which the layer tells too.
        const std::size_t layer = line.index();
        if (layer >= layers_.size()) {
            throw Error("the record LYR has no layer " + std::to_string(layer));
        }
        if (subnet_count_ != 0) {
            layers_[layer]->emplace(line.index(), netlist.subnets.size() - 1);
        }
    }

    void read_package(std::string_view kind, Line& line, Package& package) {
        auto& outline = package.pins.empty() ? package.outline : package.pins.back().outline;
        if (kind == "PIN") {
            PackagePin pin{.name = std::string(line.word())};
            pin.through = line.word() == "T";
            pin.position = line.point();
            package.pins.push_back(std::move(pin));
        } else if (kind == "RC") {
            const Point corner = line.point();
            outline.push_back(contour_around(corner, corner + line.point()));
        } else if (kind == "SQ" || kind == "CR") {
            const Point centre = line.point();
            const double half = line.length();
            const Point side = centre + Point{half, 0};
            outline.push_back(
                kind == "SQ"
                    ? contour_around(centre - Point{half, half}, centre + Point{half, half})
                    : exchange::Contour{{side}, {side, centre, exchange::Turn::clockwise}});
        } else if (kind == "CE") {
            for (Boundary& boundary : std::exchange(boundaries_, {})) {
                outline.push_back(std::move(boundary.contour));
            }
        } else {
            read_boundary(kind, line, boundaries_);
        }
    }

    std::vector<std::unordered_map<std::size_t, std::size_t>*> layers_;
    std::size_t subnet_count_ = 0;
    std::vector<Boundary> boundaries_;
};

} // namespace

Netlist read_netlist(TextFile file) {
    NetlistReader reader;
    file.for_each_line([&](std::string_view kind, Line& line) { reader.read(kind, line); });
    reader.netlist.states_unit = file.stated_unit().has_value();
    return std::move(reader.netlist);
}

} // namespace pcbx::odb
