pcbx_add_plugin(writer_check check_writer.cpp LIBRARIES pcbx_order fmt::fmt-header-only)
