find_package(Boost 1.81 REQUIRED CONFIG)
pcbx_add_plugin(reader_geda
    syntax/flags.cpp syntax/syntax.cpp
    records/records.cpp
    convert/artwork.cpp convert/board.cpp convert/font.cpp convert/netlist.cpp
    convert/orientation.cpp convert/parts.cpp convert/stack.cpp
    geda_reader.cpp
    LIBRARIES Boost::headers fmt::fmt pcbx::tracing)
target_include_directories(reader_geda PRIVATE .)
