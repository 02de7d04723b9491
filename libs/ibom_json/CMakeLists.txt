# The JSON that InteractiveHtmlBom's pcbdata and its generic format have in common.
add_library(pcbx_ibom_json STATIC copper_json.cpp drawing_json.cpp pad_json.cpp pcbdata_json.cpp)
target_include_directories(pcbx_ibom_json PUBLIC ${CMAKE_CURRENT_SOURCE_DIR}/..)
target_link_libraries(pcbx_ibom_json PUBLIC pcbx::support)
