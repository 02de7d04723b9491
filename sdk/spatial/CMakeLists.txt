add_library(pcbx_spatial STATIC box_tree.cpp touching.cpp)
add_library(pcbx::spatial ALIAS pcbx_spatial)
target_link_libraries(pcbx_spatial PUBLIC pcbx::support)
