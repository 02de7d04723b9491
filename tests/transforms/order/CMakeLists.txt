set(order_plugins transform_order transform_bom writer_bom_csv writer_placement_csv writer_check)
pcbx_add_test(order SOURCES checks_test.cpp parts_test.cpp position_test.cpp preset_test.cpp
    USES ${order_plugins})
target_compile_definitions(test_order PRIVATE ORDER_FIXTURES="${CMAKE_CURRENT_SOURCE_DIR}")

find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter)
add_test(NAME order_real_boards COMMAND Python3::Interpreter -B
    ${CMAKE_CURRENT_SOURCE_DIR}/real_boards.py $<TARGET_FILE:pcb-extract> ${PROJECT_SOURCE_DIR}/../shared)
set_tests_properties(order_real_boards PROPERTIES SKIP_RETURN_CODE 77 LABELS slow TIMEOUT 900)
