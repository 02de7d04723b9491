pcbx_add_test(geometry_transforms SOURCES examples_test.cpp properties_test.cpp random_board.cpp
    USES transform_origin transform_rotation transform_units)
