# The installed tree. Its parts find each other by relative paths, so it can be moved.
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/pcbx)
set(generated ${PROJECT_BINARY_DIR}/install)

file(RELATIVE_PATH to_libraries ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
# One path serves both trees. CMake would pad that of the build with an empty entry, with which the
# loader searches the current folder.
set(library_path $ORIGIN/${to_libraries} $ORIGIN/../lib)
list(REMOVE_DUPLICATES library_path)
set_target_properties(pcb-extract pcb-ibom PROPERTIES
    INSTALL_RPATH "${library_path}" BUILD_WITH_INSTALL_RPATH ON)

set(libraries pcbx_sdk pcbx_host ${pcbx_helper_targets})
foreach(target IN LISTS libraries)
    string(REGEX REPLACE "^pcbx_" "" name ${target})
    set_target_properties(${target} PROPERTIES EXPORT_NAME ${name})
endforeach()
install(TARGETS pcb-extract pcb-ibom ${libraries} EXPORT pcbx
    INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(TARGETS ${pcbx_plugin_targets} DESTINATION ${CMAKE_INSTALL_LIBDIR}/pcbx)
install(DIRECTORY sdk/include/ host/include/ TYPE INCLUDE)

install(EXPORT pcbx NAMESPACE pcbx:: FILE pcbxTargets.cmake DESTINATION ${package_folder})
write_basic_package_version_file(${generated}/pcbxConfigVersion.cmake
    COMPATIBILITY SameMajorVersion)
install(FILES cmake/pcbxConfig.cmake ${generated}/pcbxConfigVersion.cmake cmake/AddPlugin.cmake
    cmake/plugin.map DESTINATION ${package_folder})

file(RELATIVE_PATH to_headers
    ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
foreach(name pcbx pcbx-plugin)
    configure_file(cmake/${name}.pc.in ${generated}/${name}.pc @ONLY)
    install(FILES ${generated}/${name}.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endforeach()

install(FILES host/share/pcb-extract.1 host/share/pcb-ibom.1
    DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
foreach(program pcb-extract pcb-ibom)
    install(FILES host/share/pcb-extract.bash RENAME ${program}
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
endforeach()
# Below /usr, Debian's zsh searches only the second.
foreach(folder site-functions vendor-completions)
    install(FILES host/share/_pcb-extract DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/${folder})
endforeach()

set(manual_folder ${CMAKE_INSTALL_DATADIR}/doc/pcb-extract)
install(FILES LICENSE RENAME copyright DESTINATION ${manual_folder})
install(FILES README.md CHANGELOG.md LICENSE NOTICE DESTINATION ${manual_folder})
install(DIRECTORY docs samples DESTINATION ${manual_folder}
    REGEX "/(build|__pycache__)$" EXCLUDE)
