pcbx_add_test(generic_json_writer SOURCES generic_json_test.cpp
    LIBRARIES pcbx::json USES writer_generic_json reader_generic_json)
