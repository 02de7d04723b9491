find_package(Boost 1.81 REQUIRED CONFIG)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
pcbx_add_plugin(reader_geda ${sources} LIBRARIES Boost::headers fmt::fmt-header-only pcbx::pours pcbx::tracing)
target_include_directories(reader_geda PRIVATE .)
