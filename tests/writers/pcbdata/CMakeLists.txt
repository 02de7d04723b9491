pcbx_add_test(pcbdata SOURCES pcbdata_test.cpp LIBRARIES pcbx::json USES writer_pcbdata transform_bom)
