// The .PrjPcb file of a board, which holds its variants and the parameters of its texts.
#pragma once

#include "convert/special_strings.h"
#include "records/records.h"

#include <pcbx/context.h>

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::altium {

/// What a variant needs to know of a part besides.
struct PartOrigin {
    std::string source_id; ///< Its path in the schematic.
    std::string comment;
};

class Project {
public:
    /// `text` is UTF-8, and empty if the board has no project.
    explicit Project(std::string_view text);

    [[nodiscard]] const Variables& parameters() const { return parameters_; }
    /// With backslashes, from the project's folder.
    [[nodiscard]] const std::vector<std::string>& documents() const { return documents_; }
    /// Whether its settings plot Gerber files from the origin marker, if it has any.
    [[nodiscard]] std::optional<bool> plots_from_marker() const { return plots_from_marker_; }
    [[nodiscard]] std::vector<Variant> variants(const std::vector<Part>& parts,
                                                const std::vector<PartOrigin>& origins,
                                                Context& context) const;

    using Section = std::map<std::string, std::string, std::less<>>;

private:
    void read_plot_origin(std::string_view settings);

    std::vector<std::string> documents_;
    std::optional<bool> plots_from_marker_;
    Variables parameters_;
    std::vector<Section> variants_;
};

} // namespace pcbx::altium
