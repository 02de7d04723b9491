add_library(pcbx_archive STATIC archive.cpp compression.cpp libarchive.cpp)
add_library(pcbx::archive ALIAS pcbx_archive)
target_link_libraries(pcbx_archive PUBLIC pcbx::support)
# libarchive brings in libxml2 and ICU, which would slow every conversion of a plain file.
pcbx_load_on_demand(pcbx_archive archive libarchive)
pcbx_load_on_demand(pcbx_archive deflate)
