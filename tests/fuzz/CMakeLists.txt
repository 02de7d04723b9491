# Every plugin, for the tests that run them all.
add_custom_target(pcbx_all_plugins)
foreach(kind plugins transforms writers)
    file(GLOB lists ${PROJECT_SOURCE_DIR}/${kind}/*/CMakeLists.txt)
    foreach(list IN LISTS lists)
        cmake_path(GET list PARENT_PATH folder)
        get_directory_property(targets DIRECTORY ${folder} BUILDSYSTEM_TARGETS)
        add_dependencies(pcbx_all_plugins ${targets})
    endforeach()
endforeach()

find_package(SQLite3 REQUIRED)
add_library(fuzz_targets STATIC
    bundle.cpp conversion.cpp mutator.cpp pour_seeds.cpp seeds.cpp targets.cpp)
target_include_directories(fuzz_targets PRIVATE ${PROJECT_SOURCE_DIR}/host)
target_link_libraries(fuzz_targets
    PUBLIC pcbx_test_support
    PRIVATE altium_builder pcbx_cli pcbx::fonts Boost::json SQLite::SQLite3)

pcbx_add_test(mutation SOURCES mutation_test.cpp LIBRARIES fuzz_targets USES pcbx_all_plugins)

if(PCBX_SANITIZE MATCHES fuzzer-no-link)
    add_executable(pcbx-fuzz fuzzer.cpp)
    target_link_libraries(pcbx-fuzz PRIVATE fuzz_targets)
    target_link_options(pcbx-fuzz PRIVATE -fsanitize=fuzzer)
    target_compile_definitions(pcbx-fuzz PRIVATE PCBX_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
    add_dependencies(pcbx-fuzz pcbx_all_plugins)
    # Only the product's coverage guides the fuzzer, and the harness must not slow it down.
    foreach(target pcbx-fuzz fuzz_targets pcbx_test_support)
        target_compile_options(${target} PRIVATE -fno-sanitize=all)
    endforeach()
endif()
