# For transforms that move, turn or scale the whole board.
add_library(pcbx_moving STATIC moving.cpp)
target_include_directories(pcbx_moving PUBLIC ${CMAKE_CURRENT_SOURCE_DIR}/..)
target_link_libraries(pcbx_moving PUBLIC pcbx::support)
