pkg_check_modules(gsf REQUIRED IMPORTED_TARGET libgsf-1)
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
    LIBRARIES pcbx::clipping pcbx::fonts pcbx::pours pcbx_quantity fmt::fmt PkgConfig::gsf)
pcbx_load_on_demand(reader_altium deflate)
target_include_directories(reader_altium PRIVATE .)
# GLib keeps pointers to libgsf's types and to our log handler, so neither may be unloaded.
target_link_options(reader_altium PRIVATE LINKER:-z,nodelete)
