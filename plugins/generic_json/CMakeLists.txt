pcbx_add_plugin(reader_generic_json
    components.cpp copper.cpp drawings.cpp footprints.cpp reader.cpp reading.cpp stroke_text.cpp
    LIBRARIES pcbx::json fmt::fmt-header-only)
