pcbx_add_test(sdk
    SOURCES body_test.cpp geometry_test.cpp lettering_test.cpp output_test.cpp parallel_test.cpp
        text_test.cpp
    LIBRARIES pcbx::clipping)
