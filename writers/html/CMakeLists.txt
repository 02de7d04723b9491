find_program(PCBX_ESBUILD esbuild REQUIRED)
pkg_check_modules(libdeflate REQUIRED IMPORTED_TARGET libdeflate)

set(bundle ${CMAKE_CURRENT_BINARY_DIR}/bundle)
file(GLOB_RECURSE viewer_sources CONFIGURE_DEPENDS viewer/*.ts viewer/*.css)
# Chromium then compiles the script in one pass, which is quicker than function by function.
set(compile_hint "//# allFunctionsCalledOnLoad")
add_custom_command(OUTPUT ${bundle}/viewer.js ${bundle}/viewer.css
    COMMAND ${PCBX_ESBUILD} viewer=viewer/main.ts --bundle --minify --target=es2020
        "--banner:js=${compile_hint}" --outdir=${bundle} --log-level=warning
    COMMAND ${PCBX_ESBUILD} viewer=viewer/styles/main.css --bundle --minify
        --outdir=${bundle} --log-level=warning
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
    DEPENDS ${viewer_sources}
    COMMENT "Bundling the viewer"
    VERBATIM)

pcbx_add_plugin(writer_html
    change_facts.cpp coverage.cpp facts.cpp field_choice.cpp figures.cpp geometry_stream.cpp
    html_writer.cpp layer_content.cpp lines.cpp packing.cpp pad_runs.cpp page.cpp part_facts.cpp
    LIBRARIES PkgConfig::libdeflate pcbx::board_json)
target_compile_definitions(writer_html PRIVATE PCBX_GENERATOR="pcb-extract ${PROJECT_VERSION}")
pcbx_embed(writer_html viewer_script ${bundle}/viewer.js)
pcbx_embed(writer_html viewer_style ${bundle}/viewer.css)
