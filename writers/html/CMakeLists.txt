find_program(PCBX_ESBUILD esbuild REQUIRED)
pkg_check_modules(libdeflate REQUIRED IMPORTED_TARGET libdeflate)

set(bundle ${CMAKE_CURRENT_BINARY_DIR}/bundle)
file(GLOB_RECURSE viewer_sources CONFIGURE_DEPENDS viewer/*.ts viewer/*.css)
add_custom_command(OUTPUT ${bundle}/viewer.js ${bundle}/viewer.css
    COMMAND ${PCBX_ESBUILD} viewer=viewer/main.ts --bundle --minify --target=es2020
        --outdir=${bundle} --log-level=warning
    COMMAND ${PCBX_ESBUILD} viewer=viewer/styles/main.css --bundle --minify
        --outdir=${bundle} --log-level=warning
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
    DEPENDS ${viewer_sources}
    COMMENT "Bundling the viewer"
    VERBATIM)

pcbx_add_plugin(writer_html
    coverage.cpp facts.cpp geometry_stream.cpp html_writer.cpp layer_content.cpp lines.cpp
    packing.cpp pad_runs.cpp page.cpp
    LIBRARIES PkgConfig::libdeflate)
target_compile_definitions(writer_html PRIVATE PCBX_GENERATOR="pcb-extract ${PROJECT_VERSION}")
pcbx_embed(writer_html viewer_script ${bundle}/viewer.js)
pcbx_embed(writer_html viewer_style ${bundle}/viewer.css)
