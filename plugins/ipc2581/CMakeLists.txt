pkg_check_modules(expat REQUIRED IMPORTED_TARGET expat)
pcbx_add_plugin(reader_ipc2581
    syntax/xml_stream.cpp
    records/bom.cpp records/layers.cpp records/shapes.cpp records/standard_shapes.cpp
    convert/document.cpp convert/parts.cpp convert/step.cpp
    ipc2581_reader.cpp
    LIBRARIES pcbx_exchange PkgConfig::expat)
target_include_directories(reader_ipc2581 PRIVATE .)
