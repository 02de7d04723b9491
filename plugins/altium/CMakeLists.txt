find_package(Boost 1.81 REQUIRED CONFIG)
pcbx_add_plugin(reader_altium
    syntax/compound_file.cpp syntax/properties.cpp syntax/sectors.cpp
    records/ascii.cpp records/binary.cpp records/contours.cpp records/primitives.cpp
    records/records.cpp records/rules.cpp
    convert/board.cpp convert/fonts.cpp convert/layers.cpp convert/library.cpp
    convert/neighbourhood.cpp convert/pads.cpp convert/panel.cpp convert/parts.cpp
    convert/pour_rules.cpp convert/pouring.cpp convert/project.cpp
    convert/query.cpp convert/special_strings.cpp
    convert/text.cpp convert/values.cpp
    altium_reader.cpp
    LIBRARIES pcbx::clipping pcbx::fonts pcbx::pours pcbx_quantity Boost::headers
        fmt::fmt-header-only)
pcbx_load_on_demand(reader_altium deflate)
target_include_directories(reader_altium PRIVATE .)
