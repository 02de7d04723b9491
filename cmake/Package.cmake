# The target `package`: a .deb and a tarball in the build folder.
set(CPACK_GENERATOR TGZ)
find_program(PCBX_DPKG_SHLIBDEPS dpkg-shlibdeps)
if(PCBX_DPKG_SHLIBDEPS)
    list(APPEND CPACK_GENERATOR DEB)
endif()

set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_NAME pcb-extract)
set(CPACK_PACKAGE_CONTACT "The pcb-extract authors")
set(CPACK_PACKAGE_DESCRIPTION
    "Reads boards from KiCad, EasyEDA, Eagle, Altium and gEDA without those programs.
Includes the host library, the plugin SDK and the Python module.")
set(CPACK_PACKAGE_FILE_NAME pcb-extract-${PROJECT_VERSION}-linux-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_STRIP_FILES ON)
set(CPACK_SOURCE_GENERATOR "")

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "python3 (>= 3.10), xdg-utils")

# dpkg-shlibdeps cannot see a library that is opened on demand. A target names one in a definition
# PCBX_<NAME>_SONAME, and Debian names its package after the soname.
set(opened_packages "")
foreach(target IN LISTS pcbx_helper_targets pcbx_plugin_targets)
    get_target_property(definitions ${target} COMPILE_DEFINITIONS)
    foreach(definition IN LISTS definitions)
        if(definition MATCHES "_SONAME=\"(.+)\\.so\\.([0-9]+)\"")
            set(number ${CMAKE_MATCH_2})
            string(REGEX REPLACE "([0-9])$" "\\1-" stem ${CMAKE_MATCH_1})
            list(APPEND opened_packages ${stem}${number})
        endif()
    endforeach()
endforeach()
list(JOIN opened_packages ", " CPACK_DEBIAN_PACKAGE_DEPENDS)

include(CPack)
