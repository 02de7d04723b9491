# Reads tables of parts, such as a BOM, from CSV files and workbooks.
find_package(pugixml REQUIRED)
add_library(pcbx_parts_table STATIC parts_table.cpp references.cpp rows.cpp)
target_include_directories(pcbx_parts_table PUBLIC ${CMAKE_CURRENT_SOURCE_DIR}/..)
target_link_libraries(pcbx_parts_table PUBLIC pcbx::csv PRIVATE pcbx::archive pugixml::pugixml fmt::fmt-header-only)
