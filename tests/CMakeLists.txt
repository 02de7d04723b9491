find_package(Boost 1.81 REQUIRED CONFIG COMPONENTS unit_test_framework json)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
list(FILTER support_sources EXCLUDE REGEX "main.cpp$")
add_library(pcbx_test_support STATIC ${support_sources})
target_include_directories(pcbx_test_support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(pcbx_test_support PRIVATE
    PCBX_SAMPLES_DIR="${PROJECT_SOURCE_DIR}/samples")
target_link_libraries(pcbx_test_support PUBLIC
    pcbx::support pcbx::host Boost::unit_test_framework)

add_library(pcbx_test_main OBJECT support/main.cpp)
target_link_libraries(pcbx_test_main PUBLIC Boost::unit_test_framework)

# Optimising the tests' own code would take longer than running it.
target_compile_options(pcbx_test_support PUBLIC -O0)

# pcbx_add_test(<name> SOURCES <file>... [LIBRARIES <target>...] [USES <plugin or program>...])
# Adds the Boost.Test program test_<name>, and the CTest test <name>.
function(pcbx_add_test name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES;USES")
    add_executable(test_${name} ${arg_SOURCES})
    target_link_libraries(test_${name} PRIVATE pcbx_test_main pcbx_test_support ${arg_LIBRARIES})
    set_target_properties(test_${name} PROPERTIES
        RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
    if(arg_USES)
        add_dependencies(test_${name} ${arg_USES})
    endif()
    add_test(NAME ${name} COMMAND test_${name})
endfunction()

pcbx_add_subdirectories(. plugins transforms writers)
