pkg_check_modules(polyclipping REQUIRED IMPORTED_TARGET polyclipping)
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(pcbx_pours STATIC ${sources})
add_library(pcbx::pours ALIAS pcbx_pours)
target_include_directories(pcbx_pours PRIVATE ..)
target_link_libraries(pcbx_pours
    PUBLIC pcbx::support PRIVATE pcbx::spatial pcbx::clipping PkgConfig::polyclipping)
