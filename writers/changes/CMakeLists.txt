pcbx_add_plugin(writer_changes changes_writer.cpp json_report.cpp markdown_report.cpp
    LIBRARIES pcbx::board_json)
