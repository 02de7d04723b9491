find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter)

pcbx_add_test(model SOURCES board_json_test.cpp callbacks_test.cpp filter_test.cpp
    USES reader_board_json writer_board_json transform_bom transform_filter)
target_compile_definitions(test_model PRIVATE PCBX_FIXTURES="${CMAKE_CURRENT_SOURCE_DIR}/fixtures")

set(suites board_json changes compare corpus filter)
if(NOT PCBX_SANITIZE) # Programs that were not built with the sanitizer cannot load the library.
    list(APPEND suites manual python release_1)
endif()
set(environment PCBX_BUILD=${PROJECT_BINARY_DIR} PCBX_SANITIZE=${PCBX_SANITIZE}
    CC=${CMAKE_C_COMPILER} CXX=${CMAKE_CXX_COMPILER}
    PYTHONPATH=${PROJECT_BINARY_DIR}/python:${CMAKE_CURRENT_SOURCE_DIR}/../cli)
foreach(suite IN LISTS suites)
    add_test(NAME model_${suite} COMMAND Python3::Interpreter -B test_${suite}.py
        WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
    set_tests_properties(model_${suite} PROPERTIES
        TIMEOUT 1200 SKIP_RETURN_CODE 77 ENVIRONMENT "${environment}")
endforeach()
set_tests_properties(model_corpus PROPERTIES LABELS slow)
if(TEST model_release_1)
    set_tests_properties(model_release_1 PROPERTIES LABELS slow)
endif()
