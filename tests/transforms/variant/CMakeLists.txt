pcbx_add_test(variant SOURCES variant_test.cpp USES transform_variant)
