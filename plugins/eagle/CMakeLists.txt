find_package(Boost 1.81 REQUIRED CONFIG)
find_package(pugixml REQUIRED)
pcbx_add_plugin(reader_eagle
    artwork.cpp dimension.cpp eagle_reader.cpp elements.cpp layers.cpp packages.cpp pads.cpp
    rules.cpp signals.cpp text.cpp variants.cpp xml.cpp
    LIBRARIES pcbx::archive Boost::headers pugixml::pugixml fmt::fmt)
