pcbx_add_test(bom_xlsx SOURCES bom_xlsx_test.cpp LIBRARIES pcbx::archive
    USES writer_bom_xlsx transform_bom transform_order)
