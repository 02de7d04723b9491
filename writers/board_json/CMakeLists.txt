pcbx_add_plugin(writer_board_json board_json_writer.cpp LIBRARIES pcbx::board_json)
