pcbx_add_plugin(reader_easyeda
    common/board_builder.cpp common/choice.cpp common/lands.cpp common/layers.cpp
    common/lcsc_number.cpp
    standard/syntax/record.cpp
    standard/records/documents.cpp
    standard/convert/board.cpp standard/convert/pads.cpp standard/convert/shapes.cpp
    pro/syntax/record.cpp
    pro/records/epro.cpp pro/records/epru.cpp
    pro/convert/board.cpp pro/convert/components.cpp pro/convert/pads.cpp pro/convert/paths.cpp
    pro/convert/shapes.cpp pro/convert/text.cpp
    easyeda_reader.cpp
    LIBRARIES pcbx::archive pcbx::clipping pcbx::json fmt::fmt)
target_include_directories(reader_easyeda PRIVATE .)
