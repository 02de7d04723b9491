pcbx_add_test(bom_csv SOURCES bom_csv_test.cpp USES writer_bom_csv transform_bom transform_order)
