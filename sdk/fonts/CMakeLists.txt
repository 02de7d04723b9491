add_library(pcbx_fonts STATIC installed_fonts.cpp missing_letters.cpp outline_font.cpp)
add_library(pcbx::fonts ALIAS pcbx_fonts)
target_link_libraries(pcbx_fonts PUBLIC pcbx::support)
# Most boards need neither, and loading them takes as long as converting a small board.
pcbx_load_on_demand(pcbx_fonts freetype freetype2)
pcbx_load_on_demand(pcbx_fonts fontconfig fontconfig)
