pcbx_add_test(exchange
    SOURCES beacon_test.cpp ipc2581_test.cpp odb_test.cpp
    USES reader_odb reader_ipc2581)
