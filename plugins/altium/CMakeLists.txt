pkg_check_modules(gsf REQUIRED IMPORTED_TARGET libgsf-1)
pcbx_add_plugin(reader_altium
    ascii.cpp binary.cpp compound_file.cpp contours.cpp convert.cpp layers.cpp library.cpp pads.cpp parts.cpp
    primitives.cpp project.cpp properties.cpp reader.cpp records.cpp sectors.cpp
    special_strings.cpp text.cpp
    LIBRARIES pcbx::clipping fmt::fmt PkgConfig::gsf)
# GLib keeps pointers to libgsf's types and to our log handler, so neither may be unloaded.
target_link_options(reader_altium PRIVATE LINKER:-z,nodelete)
