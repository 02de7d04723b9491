file(GLOB host_sources CONFIGURE_DEPENDS src/*.cpp)
add_library(pcbx_host SHARED ${host_sources})
add_library(pcbx::host ALIAS pcbx_host)
target_include_directories(pcbx_host PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_compile_definitions(pcbx_host PRIVATE PCBX_VERSION="${PROJECT_VERSION}")
target_link_libraries(pcbx_host PUBLIC pcbx::sdk
    PRIVATE pcbx::support pcbx::archive pcbx::board_json pcbx::fonts pcbx::platform)
target_link_options(pcbx_host PRIVATE LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/host.map)
set_target_properties(pcbx_host PROPERTIES
    OUTPUT_NAME pcbx VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})

add_subdirectory(cli)
add_subdirectory(python)
