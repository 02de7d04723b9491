file(GLOB sources CONFIGURE_DEPENDS *_test.cpp)
pcbx_add_test(geda SOURCES ${sources} USES reader_geda)
