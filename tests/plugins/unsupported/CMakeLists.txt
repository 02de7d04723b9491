pcbx_add_test(unsupported SOURCES unsupported_test.cpp
    USES reader_unsupported reader_eagle reader_easyeda)
