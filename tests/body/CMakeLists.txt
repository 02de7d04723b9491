pcbx_add_test(body SOURCES body_test.cpp)
