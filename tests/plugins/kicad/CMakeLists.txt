set(reader ${PROJECT_SOURCE_DIR}/plugins/kicad)
pcbx_add_test(kicad
    SOURCES copper_test.cpp graphics_test.cpp parts_test.cpp styles_test.cpp syntax_test.cpp
        text_test.cpp variables_test.cpp
        ${reader}/syntax/scanning.cpp
    USES reader_kicad writer_pcbdata transform_bom transform_variant)
target_include_directories(test_kicad PRIVATE ${reader})
