pkg_check_modules(xlsxwriter REQUIRED IMPORTED_TARGET xlsxwriter)
pcbx_add_plugin(writer_bom_xlsx bom_xlsx_writer.cpp workbook.cpp
    LIBRARIES pcbx_tables pcbx::platform PkgConfig::xlsxwriter)
