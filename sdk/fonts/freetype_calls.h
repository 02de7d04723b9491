// The functions of FreeType that we call.
#pragma once

#include <platform/shared_library.h>

#include <freetype/freetype.h>
#include <freetype/ftmodapi.h>
#include <freetype/ftoutln.h>
#include <freetype/tttables.h>

namespace pcbx {

struct FreeType {
    platform::SharedLibrary library{PCBX_FREETYPE_SONAME, "drawing an outline font"};
    PCBX_BIND(library, FT_New_Library);
    PCBX_BIND(library, FT_Done_Library);
    PCBX_BIND(library, FT_Add_Default_Modules);
    PCBX_BIND(library, FT_Get_Module);
    PCBX_BIND(library, FT_Open_Face);
    PCBX_BIND(library, FT_New_Face);
    PCBX_BIND(library, FT_Select_Charmap);
    PCBX_BIND(library, FT_Get_Char_Index);
    PCBX_BIND(library, FT_Get_Sfnt_Table);
    PCBX_BIND(library, FT_Load_Glyph);
    PCBX_BIND(library, FT_Outline_Decompose);
    PCBX_BIND(library, FT_Outline_EmboldenXY);

    /// Throws an Error if it is not installed.
    static const FreeType& loaded() {
        static const FreeType functions;
        return functions;
    }
};

} // namespace pcbx
