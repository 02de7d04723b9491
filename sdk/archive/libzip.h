// libzip, loaded on first use. It brings in a cryptography library whose start-up would otherwise
// slow every conversion of a plain XML or JSON board.
#pragma once

#include <zip.h>

namespace pcbx {

struct Libzip {
    decltype(&zip_source_buffer_create) source_buffer_create;
    decltype(&zip_source_free) source_free;
    decltype(&zip_open_from_source) open_from_source;
    decltype(&zip_discard) discard;
    decltype(&zip_get_num_entries) get_num_entries;
    decltype(&zip_stat_index) stat_index;
    decltype(&zip_fopen_index) fopen_index;
    decltype(&zip_fread) fread;
    decltype(&zip_fclose) fclose;
    decltype(&zip_strerror) archive_error;
    decltype(&zip_file_strerror) file_error;
    decltype(&zip_error_strerror) error_text;
    decltype(&zip_error_fini) error_fini;
};

/// Throws an Error if the library is not installed.
const Libzip& libzip();

} // namespace pcbx
