# cmake -B build && cmake --build build
# pcb-extract --plugin-dir build positions.csv --prefix-references A- -w part-list
cmake_minimum_required(VERSION 3.25)
project(pcbx_sample_plugins LANGUAGES CXX)

find_package(pcbx 1 REQUIRED)

pcbx_add_plugin(reader_positions positions_reader.cpp LIBRARIES pcbx::csv)
pcbx_add_plugin(transform_prefix prefix_transform.cpp)
pcbx_add_plugin(writer_part_list part_list_writer.cpp)
