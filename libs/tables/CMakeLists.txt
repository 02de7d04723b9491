# What the BOM and placement writers have in common.
add_library(pcbx_tables STATIC bom_table.cpp columns.cpp csv_output.cpp order_table.cpp)
target_include_directories(pcbx_tables PUBLIC ${CMAKE_CURRENT_SOURCE_DIR}/..)
target_link_libraries(pcbx_tables PUBLIC pcbx_order PRIVATE fmt::fmt-header-only)
