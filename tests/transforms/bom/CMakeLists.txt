pcbx_add_test(bom SOURCES grouping_test.cpp options_test.cpp USES transform_bom)
