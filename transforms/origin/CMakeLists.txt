pcbx_add_plugin(transform_origin origin.cpp LIBRARIES pcbx_moving)
