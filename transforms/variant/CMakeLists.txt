pcbx_add_plugin(transform_variant variant.cpp)
