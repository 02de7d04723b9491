pcbx_add_plugin(transform_bom
    bom.cpp field_lookup.cpp grouping.cpp part_numbers.cpp selection.cpp
    LIBRARIES pcbx_quantity fmt::fmt-header-only)
