# pcbx_add_plugin(<target> <source>... [LIBRARIES <library>...])
# Builds the plugin library <target>.so.
function(pcbx_add_plugin target)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "LIBRARIES")
    add_library(${target} MODULE ${arg_UNPARSED_ARGUMENTS})
    target_link_libraries(${target} PRIVATE pcbx::support ${arg_LIBRARIES})
    # With one exported symbol, plugins cannot clash and the loader has little to look up.
    target_link_options(${target} PRIVATE
        LINKER:--gc-sections LINKER:--version-script=${CMAKE_CURRENT_FUNCTION_LIST_DIR}/plugin.map)
    set_target_properties(${target} PROPERTIES PREFIX "" CXX_VISIBILITY_PRESET hidden)
    if(PCBX_PLUGIN_OUTPUT_DIRECTORY)
        set_target_properties(${target} PROPERTIES
            LIBRARY_OUTPUT_DIRECTORY ${PCBX_PLUGIN_OUTPUT_DIRECTORY})
    endif()
endfunction()
