file(GLOB sources CONFIGURE_DEPENDS *_test.cpp)
pcbx_add_test(eagle SOURCES ${sources} USES reader_eagle)
