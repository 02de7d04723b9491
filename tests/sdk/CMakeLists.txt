file(GLOB sources CONFIGURE_DEPENDS *_test.cpp)
pcbx_add_test(sdk SOURCES ${sources} LIBRARIES pcbx::clipping pcbx::fonts pcbx::pours)
