# For readers of manufacturing exports, which hold each layer's artwork and a list of components.
add_library(pcbx_exchange STATIC
    artwork.cpp contour.cpp holes.cpp layout.cpp packages.cpp pins.cpp stamp.cpp steps.cpp)
target_include_directories(pcbx_exchange PUBLIC ${CMAKE_CURRENT_SOURCE_DIR}/..)
target_link_libraries(pcbx_exchange PUBLIC pcbx::polarity PRIVATE pcbx::clipping)
