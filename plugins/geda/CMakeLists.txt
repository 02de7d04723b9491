pcbx_add_plugin(reader_geda
    artwork.cpp box_tree.cpp conversion.cpp flags.cpp font.cpp orientation.cpp parts.cpp
    reader.cpp records.cpp stack.cpp syntax.cpp touching.cpp tracing.cpp
    LIBRARIES fmt::fmt)
