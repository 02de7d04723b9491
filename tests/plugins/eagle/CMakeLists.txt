pcbx_add_test(eagle
    SOURCES artwork_test.cpp files_test.cpp parts_test.cpp signals_test.cpp text_test.cpp
        variants_test.cpp
    USES reader_eagle)
