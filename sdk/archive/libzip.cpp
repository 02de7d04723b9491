#include "libzip.h"

#include <pcbx/diagnostic.h>

#include <dlfcn.h>

#include <string>

namespace pcbx {
namespace {

Libzip load_libzip() {
    // Never closed, since the table of functions lasts as long as the process.
    void* const library = dlopen(PCBX_LIBZIP_SONAME, RTLD_LAZY | RTLD_LOCAL);
    if (library == nullptr) {
        throw Error("reading a zip needs " PCBX_LIBZIP_SONAME ", which cannot be loaded; "
                    "install libzip");
    }
    const auto bind = [&]<typename Function>(Function& function, const char* name) {
        function = reinterpret_cast<Function>(dlsym(library, name));
        if (function == nullptr) {
            throw Error(PCBX_LIBZIP_SONAME " has no function " + std::string(name));
        }
    };
    Libzip zip{};
    bind(zip.source_buffer_create, "zip_source_buffer_create");
    bind(zip.source_free, "zip_source_free");
    bind(zip.open_from_source, "zip_open_from_source");
    bind(zip.discard, "zip_discard");
    bind(zip.get_num_entries, "zip_get_num_entries");
    bind(zip.stat_index, "zip_stat_index");
    bind(zip.fopen_index, "zip_fopen_index");
    bind(zip.fread, "zip_fread");
    bind(zip.fclose, "zip_fclose");
    bind(zip.archive_error, "zip_strerror");
    bind(zip.file_error, "zip_file_strerror");
    bind(zip.error_text, "zip_error_strerror");
    bind(zip.error_fini, "zip_error_fini");
    return zip;
}

} // namespace

const Libzip& libzip() {
    static const Libzip loaded = load_libzip();
    return loaded;
}

} // namespace pcbx
