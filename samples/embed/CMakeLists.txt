# cmake -B build && cmake --build build
# build/embed_cpp ../boards/blinker.kicad_pcb
cmake_minimum_required(VERSION 3.25)
project(pcbx_sample_programs LANGUAGES C CXX)

if(NOT TARGET pcbx::host) # FetchContent makes it too.
    find_package(pcbx 1 REQUIRED)
endif()

add_executable(embed_cpp embed.cpp)
target_link_libraries(embed_cpp PRIVATE pcbx::host)

add_executable(embed_c embed.c)
target_link_libraries(embed_c PRIVATE pcbx::host)
