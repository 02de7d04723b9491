add_library(pcbx_csv STATIC csv_reader.cpp)
add_library(pcbx::csv ALIAS pcbx_csv)
target_link_libraries(pcbx_csv PUBLIC pcbx::support)
