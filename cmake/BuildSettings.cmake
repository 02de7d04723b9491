# Compiler settings and the layout of the build folder, which mirrors an installed tree.

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# Each target is one translation unit. That makes building and linting several times quicker and
# lets the compiler inline across files; in return, file-local names must be unique in a target.
set(CMAKE_UNITY_BUILD ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
set(PCBX_PLUGIN_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/pcbx)

add_compile_options(
    -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
    # Designated initialisers leave members at their defaults on purpose.
    -Wno-missing-field-initializers
    # GCC 12 reports overlaps in std::string that do not exist (GCC bug 105329), and takes the
    # files of a unity build for headers.
    "$<$<COMPILE_LANG_AND_ID:CXX,GNU>:-Wno-restrict;-Wno-subobject-linkage>"
    $<$<BOOL:${PCBX_WERROR}>:-Werror>
    # The same input gives the same bytes on processors with and without fused multiply-add.
    -ffp-contract=off
    -fno-math-errno
    -ffunction-sections -fdata-sections)
add_link_options(LINKER:--gc-sections LINKER:--as-needed)

if(PCBX_SANITIZE)
    add_compile_options(-fsanitize=${PCBX_SANITIZE} -fno-sanitize-recover=all
        -fno-omit-frame-pointer -D_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${PCBX_SANITIZE})
endif()

# Adds every folder directly below the given ones that has a CMakeLists.txt.
function(pcbx_add_subdirectories)
    list(TRANSFORM ARGN APPEND /*/CMakeLists.txt OUTPUT_VARIABLE patterns)
    file(GLOB lists CONFIGURE_DEPENDS ${patterns})
    foreach(list IN LISTS lists)
        cmake_path(GET list PARENT_PATH folder)
        add_subdirectory(${folder})
    endforeach()
endfunction()
