pcbx_add_plugin(reader_odb
    syntax/job.cpp syntax/text_file.cpp
    records/components.cpp records/features.cpp records/headers.cpp records/netlist.cpp
    convert/artwork.cpp convert/layers.cpp convert/parts.cpp convert/standard_symbols.cpp
    convert/step.cpp
    odb_reader.cpp
    LIBRARIES pcbx_exchange)
target_include_directories(reader_odb PRIVATE .)
