#include "convert/document.h"

#include "convert/step.h"

#include <pcbx/support/details.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <deque>
#include <initializer_list>

namespace pcbx::ipc2581 {
namespace {

bool is_one_of(std::string_view name, std::initializer_list<std::string_view> names) {
    return std::ranges::find(names, name) != names.end();
}

class DocumentReader final : public ElementHandler {
public:
    DocumentReader(std::string_view text, Context& context)
        : context_(context), shapes_(text, context) {}

    Handling offer(Element element) override {
        const std::string_view name = element.name();
        if (name == "Set" && !steps_.empty()) {
            return Handling::gather;
        }
        if (!std::exchange(has_root_, true) && name != "IPC-2581") {
            throw Error("this XML is not IPC-2581");
        }
        if (name.starts_with("Dictionary") || name == "CadHeader") {
            shapes_.set_unit(element);
        } else if (name == "Step") {
            steps_.emplace_back(element, layers_, shapes_, context_);
        } else if (name == "SoftwarePackage") {
            from_kicad_ = from_kicad_ || equal_ignoring_case(element.text("name"), "KiCad");
        } else if (name == "Ecad") {
            // Altium names itself nowhere else.
            from_altium_ = element.text("name") == "output PCB cad-data";
        } else if (name == "HistoryRecord") {
            date_ = replaced(element.text("lastChange").substr(0, 19), "T", " ");
        } else if (name == "LayerFeature") {
            return !steps_.empty() && steps_.back().begin_layer(element) ? Handling::enter
                                                                         : Handling::skip;
        } else if (is_one_of(name, {"Stackup", "PhyNetGroup", "BendArea", "Model", "Port",
                                    "DfxMeasurementList", "EntryFont", "EntryFirmware"})) {
            return Handling::skip;
        } else if (!is_one_of(name, {"IPC-2581", "Content", "LogisticHeader", "FileRevision", "Bom",
                                     "Avl", "CadData", "LayerDesc", "StepList"})) {
            return Handling::gather;
        }
        return Handling::enter;
    }

    void take(Element record) override {
        const std::string_view name = record.name();
        if (name.starts_with("Entry")) {
            shapes_.define(record);
        } else if (is_one_of(name, {"BomItem", "AvlItem", "Enterprise"})) {
            bom_.read(record);
        } else if (name == "Layer" && steps_.empty()) {
            layers_.read(record);
        } else if (!steps_.empty()) {
            steps_.back().take(record);
        }
    }

    Board finish() {
        std::vector<exchange::Step> headers;
        headers.reserve(steps_.size());
        for (const StepBuilder& step : steps_) {
            headers.push_back(step.header);
        }
        Board board = exchange::read_step(
            headers,
            [&](std::size_t step) {
                Board one = steps_[step].finish(bom_, from_kicad_);
                one.metadata.date = date_;
                set_board_details(one, {.placed_by_pads = from_altium_});
                return one;
            },
            context_);
        shapes_.report();
        return board;
    }

private:
    Context& context_;
    Shapes shapes_;
    LayerTable layers_;
    BillOfMaterials bom_;
    std::deque<StepBuilder> steps_;
    std::string date_;
    bool has_root_ = false;
    bool from_kicad_ = false;
    bool from_altium_ = false;
};

} // namespace

Board read_document(std::string_view text, Context& context) {
    DocumentReader reader(text, context);
    read_elements(text, reader, context.limits());
    return reader.finish();
}

} // namespace pcbx::ipc2581
