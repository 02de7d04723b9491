# Decides what an assembler buys and places. The order transform and the writers of orders share it.
add_library(pcbx_order STATIC
    checks.cpp corrections.cpp decision.cpp identity.cpp options.cpp position.cpp preset.cpp store.cpp)
target_include_directories(pcbx_order PUBLIC ${CMAKE_CURRENT_SOURCE_DIR}/..)
target_link_libraries(pcbx_order PUBLIC pcbx::support PRIVATE pcbx::csv pcbx_quantity fmt::fmt-header-only)
pcbx_embed(pcbx_order jlcpcb_preset ${CMAKE_CURRENT_SOURCE_DIR}/presets/jlcpcb.ini)
pcbx_embed(pcbx_order pcbway_preset ${CMAKE_CURRENT_SOURCE_DIR}/presets/pcbway.ini)
pcbx_embed(pcbx_order builtin_rotations ${CMAKE_CURRENT_SOURCE_DIR}/presets/rotations.csv)
