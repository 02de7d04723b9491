pcbx_add_test(polarity SOURCES polarity_test.cpp LIBRARIES pcbx::polarity)
