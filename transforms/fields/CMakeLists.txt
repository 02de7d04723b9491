find_package(Boost 1.81 REQUIRED CONFIG)
pcbx_add_plugin(transform_fields
    fields.cpp merge.cpp netlist.cpp sexpression_tree.cpp xml_tree.cpp
    LIBRARIES pcbx_parts_table pcbx_quantity Boost::headers fmt::fmt-header-only)
