pcbx_add_plugin(transform_filter filter.cpp LIBRARIES pcbx::board_json pcbx::platform)
