# The model and the plugin interfaces: headers only.
add_library(pcbx_sdk INTERFACE)
add_library(pcbx::sdk ALIAS pcbx_sdk)
target_include_directories(pcbx_sdk INTERFACE
    $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_compile_features(pcbx_sdk INTERFACE cxx_std_20)

# Optional helpers. They are linked statically, so they are no part of the binary interface.
file(GLOB support_sources CONFIGURE_DEPENDS src/*.cpp)
add_library(pcbx_support STATIC ${support_sources})
add_library(pcbx::support ALIAS pcbx_support)
target_link_libraries(pcbx_support PUBLIC pcbx::sdk Threads::Threads PRIVATE pcbx::platform)

find_path(PCBX_HERSHEY_DIR rowmans.jhf PATH_SUFFIXES share/hershey-fonts REQUIRED)
pcbx_embed(pcbx_support hershey_latin ${PCBX_HERSHEY_DIR}/rowmans.jhf)
pcbx_embed(pcbx_support hershey_greek ${PCBX_HERSHEY_DIR}/greeks.jhf)
pcbx_embed(pcbx_support hershey_cyrillic ${PCBX_HERSHEY_DIR}/cyrillic.jhf)

# Helpers that need a library of their own.
pcbx_add_subdirectories(.)
