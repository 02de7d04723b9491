// The options that both JSON writers have.
#pragma once

#include <pcbx/context.h>
#include <pcbx/options.h>
#include <pcbx/support/typeface.h>

namespace pcbx::ibom_json {

inline constexpr Option tracks_option{.name = "include-tracks",
                                      .help = "Include tracks, vias and zones",
                                      .negations = "exclude-tracks",
                                      .setting = "general.include_tracks"};
inline constexpr Option nets_option{.name = "include-nets",
                                    .help = "Include net names",
                                    .negations = "exclude-nets",
                                    .setting = "general.include_nets"};
inline constexpr Option pretty_option{.name = "pretty", .help = "Indent the JSON"};

inline Content content_asked_for(const Options& options) {
    return Content::lettering |
           (options.flag(tracks_option.name) ? Content::outer_copper : Content::none) |
           (options.flag(nets_option.name) ? Content::nets : Content::none);
}

} // namespace pcbx::ibom_json
