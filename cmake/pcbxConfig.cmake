# find_package(pcbx) gives pcbx_add_plugin(), the libraries pcbx::host, pcbx::sdk, pcbx::support
# and the SDK's other helpers, and the programs pcbx::pcb-extract and pcbx::pcb-ibom.
include(CMakeFindDependencyMacro)
find_dependency(Threads)

# Only those who link pcbx::clipping need this.
find_package(PkgConfig QUIET)
if(PKG_CONFIG_FOUND AND NOT TARGET PkgConfig::polyclipping)
    pkg_check_modules(polyclipping QUIET IMPORTED_TARGET polyclipping)
endif()

include(${CMAKE_CURRENT_LIST_DIR}/pcbxTargets.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/AddPlugin.cmake)
