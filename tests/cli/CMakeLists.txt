find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter)

set(PCBX_PLUGIN_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/helpers)
pcbx_add_plugin(test_trouble_writer trouble_writer.cpp)
set(PCBX_PLUGIN_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/sloppy)
pcbx_add_plugin(test_sloppy_reader sloppy_reader.cpp)
add_library(test_system_faults MODULE system_faults.c)
set_target_properties(test_system_faults PROPERTIES
    PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

set(suites batch exports faults ibom manual manual_commands plugins usage)
if(NOT PCBX_SANITIZE) # The interpreter cannot load a sanitized library.
    list(APPEND suites python_module)
endif()
foreach(suite IN LISTS suites)
    add_test(NAME cli_${suite} COMMAND Python3::Interpreter -B -m unittest test_${suite}
        WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
    set_tests_properties(cli_${suite} PROPERTIES TIMEOUT 300 ENVIRONMENT
        "PCBX_BUILD=${PROJECT_BINARY_DIR};PCBX_SANITIZE=${PCBX_SANITIZE};PYTHONPATH=${PROJECT_BINARY_DIR}/python")
endforeach()
