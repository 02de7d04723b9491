pcbx_add_test(geda
    SOURCES artwork_test.cpp layers_test.cpp nets_test.cpp parts_test.cpp syntax_test.cpp
    USES reader_geda)
