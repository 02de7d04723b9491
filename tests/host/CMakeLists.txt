pcbx_add_test(host
    SOURCES c_api_test.cpp designs_test.cpp layout_test.cpp options_test.cpp outputs_test.cpp
        reading_test.cpp steps_test.cpp validation_test.cpp
    USES reader_kicad transform_bom writer_pcbdata)

# Small, so that a build with ThreadSanitizer needs little else.
pcbx_add_test(host_threads SOURCES threads_test.cpp USES reader_kicad transform_bom writer_pcbdata)
