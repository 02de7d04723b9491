find_package(Boost 1.81 REQUIRED CONFIG)
find_package(pugixml REQUIRED)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
pcbx_add_plugin(reader_eagle ${sources}
    LIBRARIES pcbx::archive pcbx::pours Boost::headers pugixml::pugixml fmt::fmt-header-only)
target_include_directories(reader_eagle PRIVATE .)
