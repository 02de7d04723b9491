add_library(pcbx_board_json STATIC
    change_text.cpp changes.cpp cursor.cpp decoder.cpp encoder.cpp unique_names.cpp)
add_library(pcbx::board_json ALIAS pcbx_board_json)
target_link_libraries(pcbx_board_json PUBLIC pcbx::support)

install(FILES board-json.schema.json DESTINATION ${CMAKE_INSTALL_DATADIR}/pcbx)
