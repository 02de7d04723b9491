pcbx_add_plugin(reader_unsupported formats.cpp unsupported_reader.cpp LIBRARIES pcbx::archive)
