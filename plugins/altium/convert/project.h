// The .PrjPcb file beside a board, which holds its variants and the parameters of its texts.
#pragma once

#include "convert/special_strings.h"
#include "records/records.h"

#include <pcbx/context.h>

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::altium {

class Project {
public:
    /// `text` is UTF-8, and empty if the board has no project.
    explicit Project(std::string_view text);

    [[nodiscard]] const Variables& parameters() const { return parameters_; }
    /// `source_ids` gives each part's path in the schematic.
    [[nodiscard]] std::vector<Variant> variants(const std::vector<Part>& parts,
                                                const std::vector<std::string>& source_ids,
                                                Context& context) const;

    using Section = std::map<std::string, std::string, std::less<>>;

private:
    Variables parameters_;
    std::vector<Section> variants_;
};

} // namespace pcbx::altium
