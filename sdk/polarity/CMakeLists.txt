pkg_check_modules(polyclipping REQUIRED IMPORTED_TARGET polyclipping)
add_library(pcbx_polarity STATIC areas.cpp polarity.cpp)
add_library(pcbx::polarity ALIAS pcbx_polarity)
target_link_libraries(pcbx_polarity
    PUBLIC pcbx::support PRIVATE pcbx::clipping pcbx::spatial PkgConfig::polyclipping)
