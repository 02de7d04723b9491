// The boundary at which a plugin's exceptions are caught.
#pragma once

#include "loader.h"

#include <pcbx/diagnostic.h>

#include <exception>
#include <new>
#include <string>

namespace pcbx::host {

/// Calls into a plugin. Whatever it throws comes out as an Error, by default about `file`.
template <typename Call>
auto guarded(const LoadedPlugin& plugin, const std::string& file, const Call& call) {
    try {
        return call();
    } catch (const Error& error) {
        Place place = error.diagnostic().place;
        if (place.file.empty()) {
            place.file = file;
        }
        throw Error(error.what(), std::move(place));
    } catch (const std::bad_alloc&) {
        throw Error("out of memory in " + plugin.title(), {.file = file});
    } catch (const std::exception& failure) {
        throw Error(plugin.title() + " failed: " + failure.what(), {.file = file});
    } catch (...) {
        throw Error(plugin.title() + " failed without saying why", {.file = file});
    }
}

} // namespace pcbx::host
