// The boundary at which a plugin's exceptions are caught.
#pragma once

#include "loader.h"
#include "store.h"

#include <pcbx/diagnostic.h>

#include <exception>
#include <new>
#include <string>

namespace pcbx::host {

/// Calls into a plugin. Whatever it throws comes out as an Error, by default about `origin`.
template <typename Call>
auto guarded(const LoadedPlugin& plugin, const Place& origin, const Call& call) {
    try {
        return call();
    } catch (const Error& error) {
        throw Error(error.what(), placed_in(origin, error.diagnostic().place));
    } catch (const std::bad_alloc&) {
        throw Error("out of memory in " + plugin.title(), origin);
    } catch (const std::exception& failure) {
        throw Error(plugin.title() + " failed: " + failure.what(), origin);
    } catch (...) {
        throw Error(plugin.title() + " failed without saying why", origin);
    }
}

} // namespace pcbx::host
