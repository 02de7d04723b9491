pcbx_add_test(json SOURCES json_reader_test.cpp LIBRARIES pcbx::json)
