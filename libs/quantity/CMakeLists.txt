# For transforms that compare the values of parts.
add_library(pcbx_quantity STATIC quantity.cpp)
target_include_directories(pcbx_quantity PUBLIC ${CMAKE_CURRENT_SOURCE_DIR}/..)
target_link_libraries(pcbx_quantity PUBLIC pcbx::support)
