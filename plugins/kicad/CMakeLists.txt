pcbx_add_plugin(reader_kicad
    syntax/cursor.cpp syntax/scanning.cpp
    records/copper.cpp records/footprint.cpp records/graphic_records.cpp records/graphics.cpp
    records/header.cpp records/lettering.cpp
    convert/barcodes.cpp convert/copper.cpp convert/dashes.cpp convert/dimensions.cpp
    convert/expression_values.cpp convert/expressions.cpp convert/fields.cpp convert/graphics.cpp
    convert/hatching.cpp convert/layers.cpp convert/markup.cpp convert/pads.cpp convert/parts.cpp
    convert/scope.cpp convert/shapes.cpp convert/text.cpp convert/text_boxes.cpp
    convert/variable_values.cpp convert/variables.cpp
    assembly.cpp items.cpp kicad_reader.cpp
    LIBRARIES pcbx::clipping pcbx::fonts pcbx::json)
target_include_directories(reader_kicad PRIVATE .)
pcbx_load_on_demand(reader_kicad zint)
