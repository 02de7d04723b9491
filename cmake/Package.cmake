# The target `package` makes the .deb. release/ makes the other downloads.
set(CPACK_GENERATOR DEB)

set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_NAME pcb-extract)
set(CPACK_PACKAGE_CONTACT "The pcb-extract authors")
set(CPACK_PACKAGE_DESCRIPTION
    "Reads boards from KiCad, EasyEDA, Eagle, Altium and gEDA without those programs, and
ODB++, IPC-2581 and Gerber exports.
Includes the host library, the plugin SDK and the Python module.")
set(CPACK_STRIP_FILES ON)
set(CPACK_SOURCE_GENERATOR "")

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "python3 (>= 3.10), xdg-utils")

# No tool can see a library that is opened on demand. A target names one in a definition
# PCBX_<NAME>_SONAME, and Debian names its package after the soname.
set(opened_packages "")
set(opened_files "")
foreach(target IN LISTS pcbx_helper_targets pcbx_plugin_targets)
    get_target_property(definitions ${target} COMPILE_DEFINITIONS)
    foreach(definition IN LISTS definitions)
        if(definition MATCHES "^PCBX_(.+)_SONAME=\"((.+)\\.so\\.([0-9.]+))\"")
            list(APPEND opened_files "${CMAKE_MATCH_2}=${PCBX_${CMAKE_MATCH_1}_LIBRARY}\n")
            set(number ${CMAKE_MATCH_4})
            string(REGEX REPLACE "([0-9])$" "\\1-" stem ${CMAKE_MATCH_3})
            list(APPEND opened_packages ${stem}${number})
        endif()
    endforeach()
endforeach()
list(JOIN opened_packages ", " CPACK_DEBIAN_PACKAGE_DEPENDS)
file(WRITE ${PROJECT_BINARY_DIR}/opened.txt ${opened_files})

include(CPack)
