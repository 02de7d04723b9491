pcbx_add_test(fields SOURCES exports_test.cpp netlist_test.cpp samples_test.cpp table_test.cpp
    USES transform_fields reader_kicad)
