pkg_check_modules(gsf REQUIRED IMPORTED_TARGET libgsf-1)
add_library(altium_builder STATIC builder.cpp true_type.cpp)
target_link_libraries(altium_builder PUBLIC pcbx_test_support PRIVATE PkgConfig::gsf)

pcbx_add_test(altium
    SOURCES artwork_test.cpp container_test.cpp orders_test.cpp panel_test.cpp parts_test.cpp
        pours_test.cpp text_test.cpp
    LIBRARIES altium_builder
    USES reader_altium writer_pcbdata transform_bom)

# Remakes the binary sample from the ASCII one, and makes large boards for tests/bench.
add_executable(altium_to_binary to_binary.cpp)
target_link_libraries(altium_to_binary PRIVATE altium_builder)
set_target_properties(altium_to_binary PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
