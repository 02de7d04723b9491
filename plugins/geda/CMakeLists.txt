find_package(Boost 1.81 REQUIRED CONFIG)
pcbx_add_plugin(reader_geda
    artwork.cpp box_tree.cpp conversion.cpp flags.cpp font.cpp netlist.cpp orientation.cpp
    parts.cpp reader.cpp records.cpp stack.cpp syntax.cpp touching.cpp tracing.cpp
    LIBRARIES Boost::headers fmt::fmt)
