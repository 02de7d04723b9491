# These need Chromium and Firefox on PATH, and `npm ci` run in the project's root.
find_program(PCBX_NODE node REQUIRED)

file(GLOB scripts CONFIGURE_DEPENDS *.test.mjs)
foreach(script IN LISTS scripts)
    cmake_path(GET script STEM name)
    add_test(NAME browser_${name} COMMAND ${PCBX_NODE} ${script})
    set_tests_properties(browser_${name} PROPERTIES
        LABELS browser TIMEOUT 300 ENVIRONMENT PCB_EXTRACT=$<TARGET_FILE:pcb-extract>)
endforeach()
