pcbx_add_test(gerber
    SOURCES drills_test.cpp image_test.cpp layers_test.cpp parts_test.cpp placements_test.cpp
    USES reader_gerber)
