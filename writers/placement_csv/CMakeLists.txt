pcbx_add_plugin(writer_placement_csv corrections.cpp placement_csv_writer.cpp
    LIBRARIES pcbx_tables pcbx::csv fmt::fmt)
