pcbx_add_plugin(transform_compare
    alignment.cpp artwork.cpp compare.cpp connections.cpp differences.cpp matching.cpp
    LIBRARIES pcbx::board_json pcbx_moving pcbx_quantity)
