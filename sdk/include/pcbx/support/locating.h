// Says where in the file an error arose.
#pragma once

#include <pcbx/diagnostic.h>

namespace pcbx {

/// Returns what `work` does. The limits and the helpers that never see the file throw errors that
/// have no place in it; those get the Place that `where` returns.
template <typename Where, typename Work>
decltype(auto) located(const Where& where, const Work& work) {
    try {
        return work();
    } catch (const Error& error) {
        const Place& place = error.diagnostic().place;
        if (place.line != 0 || place.offset || !place.member.empty() || !place.file.empty()) {
            throw;
        }
        throw Error(error.what(), where());
    }
}

} // namespace pcbx
