# One shared library fewer to find and relocate at every start.
set(Boost_USE_STATIC_LIBS ON)
find_package(Boost 1.81 REQUIRED CONFIG COMPONENTS program_options)

file(GLOB cli_sources CONFIGURE_DEPENDS *.cpp)
list(FILTER cli_sources EXCLUDE REGEX "/pcb_[a-z]+.cpp$")
add_library(pcbx_cli STATIC ${cli_sources})
target_link_libraries(pcbx_cli PUBLIC pcbx::host
    PRIVATE pcbx::support pcbx::platform Boost::program_options)

foreach(program extract ibom)
    add_executable(pcb-${program} pcb_${program}.cpp)
    add_executable(pcbx::pcb-${program} ALIAS pcb-${program})
    target_link_libraries(pcb-${program} PRIVATE pcbx_cli)
endforeach()
