# All that depends on the operating system. A port is one folder beside linux/ that implements the
# headers in include/platform/. They are not installed, and are no part of the SDK.
string(TOLOWER ${CMAKE_SYSTEM_NAME} system)
file(GLOB platform_sources CONFIGURE_DEPENDS ${system}/*.cpp)
if(NOT platform_sources)
    message(FATAL_ERROR "There is no port to ${CMAKE_SYSTEM_NAME} in platform/")
endif()

add_library(pcbx_platform STATIC ${platform_sources})
add_library(pcbx::platform ALIAS pcbx_platform)
target_include_directories(pcbx_platform PUBLIC
    $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(pcbx_platform PUBLIC pcbx::sdk PRIVATE ${CMAKE_DL_LIBS} Threads::Threads)

# pcbx_load_on_demand(<target> <library> [<pkg-config module>])
# Lets the target open lib<library> with platform::SharedLibrary instead of linking it. The target
# gets the definition PCBX_<LIBRARY>_SONAME and the module's include folders.
function(pcbx_load_on_demand target library)
    if(ARGN)
        pkg_check_modules(${library} REQUIRED ${ARGN})
        target_include_directories(${target} SYSTEM PRIVATE ${${library}_INCLUDE_DIRS})
    endif()
    string(TOUPPER ${library} name)
    find_library(PCBX_${name}_LIBRARY ${library} HINTS ${${library}_LIBRARY_DIRS} REQUIRED)
    execute_process(COMMAND ${CMAKE_OBJDUMP} -p ${PCBX_${name}_LIBRARY} OUTPUT_VARIABLE headers)
    if(NOT headers MATCHES "SONAME +([^\n]+)")
        message(FATAL_ERROR "${PCBX_${name}_LIBRARY} is needed as a shared library")
    endif()
    target_compile_definitions(${target} PRIVATE PCBX_${name}_SONAME="${CMAKE_MATCH_1}")
    target_link_libraries(${target} PRIVATE pcbx::platform)
endfunction()
