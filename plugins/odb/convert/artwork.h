// Features as drawings, and symbols as stamps.
#pragma once

#include "exchange/stamp.h"
#include "records/features.h"
#include "syntax/job.h"

#include <map>
#include <optional>
#include <string>
#include <utility>

namespace pcbx::odb {

/// Keeps the stamps of a job.
class Artwork {
public:
    Artwork(const Job& job, Tally& left_out, Context& context)
        : job_(job), left_out_(left_out), context_(context) {}

    const exchange::Stamp& stamp(const SymbolName& symbol);
    /// For any feature but a pad.
    [[nodiscard]] Drawing drawing_of(Feature& feature);
    /// How wide a stroke's symbol is.
    [[nodiscard]] double pen_of(const Feature& feature);

private:
    exchange::Stamp read_stamp(const SymbolName& symbol);

    const Job& job_;
    Tally& left_out_;
    Context& context_;
    /// Unset while it is being read.
    std::map<std::string, std::map<double, std::optional<exchange::Stamp>>> stamps_;
    std::uint64_t depth_ = 0;
};

} // namespace pcbx::odb
