pcbx_add_test(saved_forms SOURCES saved_forms_test.cpp USES pcbx_all_plugins)

find_package(Python3 REQUIRED COMPONENTS Interpreter)
if(PCBX_SANITIZE) # Sanitizers reserve more address space than any limit would allow.
    set(unconfined --unconfined)
endif()
add_test(NAME limits COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/limits_test.py
    $<TARGET_FILE:pcb-extract> ${unconfined})
