pcbx_add_test(svg SOURCES svg_test.cpp USES writer_svg transform_units)
