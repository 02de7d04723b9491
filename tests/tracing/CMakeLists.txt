pcbx_add_test(tracing SOURCES tracing_test.cpp LIBRARIES pcbx::tracing)
