pcbx_add_plugin(transform_title title.cpp)
