pcbx_add_plugin(writer_svg canvas.cpp side_view.cpp svg_writer.cpp LIBRARIES fmt::fmt-header-only)
