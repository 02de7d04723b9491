cmake_minimum_required(VERSION 3.25)
project(pcbx VERSION 1.1.0 LANGUAGES C CXX
    DESCRIPTION "Converts PCB design files to interactive BOM pages and assembly files")

option(PCBX_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(PCBX_WERROR "Treat compiler warnings as errors" OFF)
set(PCBX_SANITIZE "" CACHE STRING "Value for -fsanitize, such as address,undefined")

include(GNUInstallDirs)
include(cmake/BuildSettings.cmake)
include(cmake/Embed.cmake)
include(cmake/AddPlugin.cmake)

# Only its headers are used: each shared library adds to every start.
find_package(fmt REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)

add_subdirectory(platform)
add_subdirectory(sdk)
add_subdirectory(host)
pcbx_add_subdirectories(libs plugins transforms writers)

include(cmake/Targets.cmake)
include(cmake/Install.cmake)
if(PROJECT_IS_TOP_LEVEL)
    include(cmake/Package.cmake)
endif()

if(PCBX_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
