pcbx_add_test(easyeda
    SOURCES containers_test.cpp pro_test.cpp standard_test.cpp
    USES reader_easyeda)
