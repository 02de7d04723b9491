pkg_check_modules(gsf REQUIRED IMPORTED_TARGET libgsf-1)
pcbx_add_plugin(reader_altium
    syntax/compound_file.cpp syntax/properties.cpp syntax/sectors.cpp
    records/ascii.cpp records/binary.cpp records/contours.cpp records/primitives.cpp
    records/records.cpp
    convert/board.cpp convert/layers.cpp convert/library.cpp convert/pads.cpp convert/parts.cpp
    convert/project.cpp convert/special_strings.cpp convert/text.cpp
    altium_reader.cpp
    LIBRARIES pcbx::clipping fmt::fmt PkgConfig::gsf)
target_include_directories(reader_altium PRIVATE .)
# GLib keeps pointers to libgsf's types and to our log handler, so neither may be unloaded.
target_link_options(reader_altium PRIVATE LINKER:-z,nodelete)
