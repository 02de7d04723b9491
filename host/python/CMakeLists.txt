set(PCBX_INSTALL_PYTHONDIR lib/python3/dist-packages CACHE STRING
    "Where the Python module goes, relative to the prefix")

set(library libpcbx.so.${PROJECT_VERSION_MAJOR})
file(GLOB module_files CONFIGURE_DEPENDS pcbx/*.py pcbx/py.typed)

# The build folder gets a working copy: PYTHONPATH=build/python.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/python/pcbx)
foreach(file IN LISTS module_files)
    configure_file(${file} ${PROJECT_BINARY_DIR}/python/pcbx/ COPYONLY)
endforeach()
file(GENERATE OUTPUT ${PROJECT_BINARY_DIR}/python/pcbx/library.txt CONTENT "../../lib/${library}\n")

file(RELATIVE_PATH to_libraries
    ${CMAKE_INSTALL_PREFIX}/${PCBX_INSTALL_PYTHONDIR}/pcbx ${CMAKE_INSTALL_FULL_LIBDIR}/${library})
file(GENERATE OUTPUT library.txt CONTENT "${to_libraries}\n")
install(FILES ${module_files} ${CMAKE_CURRENT_BINARY_DIR}/library.txt
    DESTINATION ${PCBX_INSTALL_PYTHONDIR}/pcbx)
