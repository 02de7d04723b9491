pkg_check_modules(polyclipping REQUIRED IMPORTED_TARGET polyclipping)
add_library(pcbx_clipping STATIC clipping.cpp effort.cpp grid.cpp seams.cpp tiles.cpp)
add_library(pcbx::clipping ALIAS pcbx_clipping)
target_link_libraries(pcbx_clipping PUBLIC pcbx::support PRIVATE PkgConfig::polyclipping)
