pcbx_add_plugin(transform_order order.cpp LIBRARIES pcbx_order)
