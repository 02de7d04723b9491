// Makes plugins of C functions, which see a board as board-json.
#pragma once

#include <pcbx/c_api.h>
#include <pcbx/host.h>

#include <string_view>

namespace pcbx::host {

/// Returns false if a plugin cannot have this name.
bool add_callback(Host& host, PluginKind kind, std::string_view name, pcbx_callback callback,
                  void* user);

} // namespace pcbx::host
