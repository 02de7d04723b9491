# libzip is opened when the first zip is met (see libzip.h), so it is not linked, only named.
pkg_check_modules(libzip REQUIRED libzip)
file(REAL_PATH ${pkgcfg_lib_libzip_zip} libzip_file)
string(REGEX MATCH "libzip\\.so\\.[0-9]+" libzip_soname ${libzip_file})
if(NOT libzip_soname)
    message(FATAL_ERROR "libzip is needed as a shared library, but ${libzip_file} was found")
endif()

add_library(pcbx_archive STATIC archive.cpp libzip.cpp)
add_library(pcbx::archive ALIAS pcbx_archive)
target_compile_definitions(pcbx_archive PRIVATE PCBX_LIBZIP_SONAME="${libzip_soname}")
target_include_directories(pcbx_archive SYSTEM PRIVATE ${libzip_INCLUDE_DIRS})
target_link_libraries(pcbx_archive PUBLIC pcbx::support PRIVATE ${CMAKE_DL_LIBS})
