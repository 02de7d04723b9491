pcbx_add_plugin(reader_board_json board_json_reader.cpp LIBRARIES pcbx::board_json)
