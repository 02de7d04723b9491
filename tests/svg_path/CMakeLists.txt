pcbx_add_test(svg_path SOURCES svg_path_test.cpp)
