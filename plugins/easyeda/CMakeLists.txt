pcbx_add_plugin(reader_easyeda
    common/board_builder.cpp common/choice.cpp common/heights.cpp common/lands.cpp common/layers.cpp
    common/lcsc_number.cpp common/pouring.cpp
    standard/syntax/record.cpp
    standard/records/documents.cpp
    standard/convert/board.cpp standard/convert/pads.cpp standard/convert/pours.cpp
    standard/convert/shapes.cpp
    pro/syntax/database.cpp pro/syntax/log.cpp pro/syntax/record.cpp
    pro/records/documents.cpp pro/records/eprj.cpp pro/records/epro.cpp pro/records/epru.cpp
    pro/records/variants.cpp
    pro/convert/attributes.cpp pro/convert/board.cpp pro/convert/components.cpp pro/convert/pads.cpp
    pro/convert/paths.cpp pro/convert/pours.cpp pro/convert/rules.cpp pro/convert/shapes.cpp
    pro/convert/text.cpp
    easyeda_reader.cpp
    LIBRARIES pcbx::archive pcbx::clipping pcbx::json pcbx::pours fmt::fmt-header-only)
target_include_directories(reader_easyeda PRIVATE .)
pcbx_load_on_demand(reader_easyeda sqlite3)
