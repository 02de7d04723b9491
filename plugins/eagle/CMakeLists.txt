find_package(Boost 1.81 REQUIRED CONFIG)
find_package(pugixml REQUIRED)
pcbx_add_plugin(reader_eagle
    syntax/xml.cpp
    records/rules.cpp
    convert/artwork.cpp convert/dimension.cpp convert/elements.cpp convert/layers.cpp
    convert/packages.cpp convert/pads.cpp convert/signals.cpp convert/text.cpp convert/variants.cpp
    eagle_reader.cpp
    LIBRARIES pcbx::archive Boost::headers pugixml::pugixml fmt::fmt)
target_include_directories(reader_eagle PRIVATE .)
