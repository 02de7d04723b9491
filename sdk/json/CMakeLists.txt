find_package(Boost 1.81 REQUIRED CONFIG)
add_library(pcbx_json STATIC boost_json.cpp json_reader.cpp)
add_library(pcbx::json ALIAS pcbx_json)
target_link_libraries(pcbx_json PUBLIC pcbx::support PRIVATE $<BUILD_INTERFACE:Boost::headers>)
