pcbx_add_plugin(transform_units units.cpp LIBRARIES pcbx_moving)
