if(PCBX_SANITIZE) # Programs that are built without the sanitizer cannot use the library.
    return()
endif()
find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter)

set(environment
    PCBX_BUILD=${PROJECT_BINARY_DIR} PCBX_LIBDIR=${CMAKE_INSTALL_LIBDIR}
    PCBX_PYTHONDIR=${PCBX_INSTALL_PYTHONDIR} CC=${CMAKE_C_COMPILER} CXX=${CMAKE_CXX_COMPILER}
    CMAKE_GENERATOR=${CMAKE_GENERATOR} CMAKE_CXX_COMPILER_LAUNCHER=${CMAKE_CXX_COMPILER_LAUNCHER})
foreach(suite downloads fetch_content installed_tree packages)
    add_test(NAME install_${suite} COMMAND Python3::Interpreter -B -m unittest test_${suite}
        WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
    set_tests_properties(install_${suite} PROPERTIES LABELS slow ENVIRONMENT "${environment}")
endforeach()
# These write the build folder's install manifest.
set_tests_properties(install_downloads install_installed_tree install_packages
    PROPERTIES RESOURCE_LOCK manifest)
