pcbx_add_plugin(transform_bom
    bom.cpp field_lookup.cpp grouping.cpp part_numbers.cpp quantity.cpp selection.cpp
    LIBRARIES fmt::fmt)
