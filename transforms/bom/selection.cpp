#include "selection.h"

#include <pcbx/support/field_text.h>

#include <vector>

namespace pcbx::bom {

Selection::Selection(const Options& options, const FieldLookup& fields)
    : fields_(&fields), skip_unfitted_(!options.flag("keep-dnp")),
      skip_virtual_(options.flag("blacklist-virtual")),
      skip_without_value_(options.flag("blacklist-empty-val")),
      dnp_field_(options.text("dnp-field")), variant_field_(options.text("variant-field")) {
    const auto names = [&](std::string_view option) {
        const std::vector<std::string> list = options.list(option);
        return Names(list.begin(), list.end());
    };
    blacklist_ = names("blacklist");
    wanted_variants_ = names("variants-whitelist");
    unwanted_variants_ = names("variants-blacklist");
}

bool Selection::skips(const Part& part) const {
    // Readers wrap pads that belong to no part in a nameless one, which nobody can buy.
    const bool nameless = part.reference.empty() && part.value.empty() && part.footprint.empty();
    return (!part.fitted && skip_unfitted_) || (!part.in_bom && (skip_virtual_ || nameless)) ||
           (skip_without_value_ && (part.value.empty() || part.value == "~")) ||
           is_blacklisted(part.reference) || is_marked_unfitted(part);
}

bool Selection::is_marked_unfitted(const Part& part) const {
    const std::string_view mark = dnp_field_.empty() ? "" : fields_->text(part, dnp_field_);
    // Only KiCad's own empty is passed over: a dash may well be meant as a mark.
    return (!mark.empty() && mark != "~") || is_of_other_variant(part);
}

bool Selection::is_blacklisted(std::string_view reference) const {
    if (blacklist_.empty()) {
        return false;
    }
    // "R*" stands for R1, but not for RV1. As in InteractiveHtmlBom, "U*" stands for U$1 too.
    const std::string_view capitals =
        reference.substr(0, reference.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ"));
    return blacklist_.contains(reference) || blacklist_.contains(std::string(capitals) + '*') ||
           blacklist_.contains(std::string(prefix_of(reference)) + '*');
}

bool Selection::is_of_other_variant(const Part& part) const {
    if (variant_field_.empty()) {
        return false;
    }
    const std::string_view text = fields_->text(part, variant_field_);
    const auto is_among = [&](const Names& names) {
        return names.contains(text) || ((text.empty() || text == "~") && names.contains("<empty>"));
    };
    return (!wanted_variants_.empty() && !is_among(wanted_variants_)) ||
           is_among(unwanted_variants_);
}

} // namespace pcbx::bom
