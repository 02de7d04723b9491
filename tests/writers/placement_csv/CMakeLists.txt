pcbx_add_test(placement_csv SOURCES placement_csv_test.cpp
    USES writer_placement_csv transform_bom transform_order transform_origin transform_units)
