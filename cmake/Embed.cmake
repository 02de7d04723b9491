# pcbx_embed(<target> <name> <file>)
# Compiles a file into the target as `std::string_view pcbx::embedded::<name>()`, declared in
# "embedded/<name>.h". The file may be the output of a custom command in the same folder.
function(pcbx_embed target name file)
    set(folder ${CMAKE_CURRENT_BINARY_DIR}/generated)
    set(source ${folder}/embedded/${name}.cpp)
    file(CONFIGURE OUTPUT ${folder}/embedded/${name}.h CONTENT [[
#pragma once
#include <string_view>
namespace pcbx::embedded {
std::string_view @name@();
}
]] @ONLY)
    add_custom_command(OUTPUT ${source}
        COMMAND ${CMAKE_COMMAND} -DNAME=${name} -DINPUT=${file} -DOUTPUT=${source}
            -P ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/EmbedFile.cmake
        DEPENDS ${file} ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/EmbedFile.cmake
        VERBATIM)
    target_sources(${target} PRIVATE ${source})
    target_compile_options(${target} PRIVATE -Wno-overlength-strings)
    target_include_directories(${target} PRIVATE ${folder})
endfunction()
