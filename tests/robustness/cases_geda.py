from cases import DEEP, GEOMETRY, LONG_TEXT, Case, nested_squares, repeated

ELEMENT = 'Element["" "f" "R#" "v" 0 0 0 0 0 100 ""] (Pin[0 0 9 0 0 1 "1" "1" ""])\n'
NETLIST = 'NetList() (Net("N" "") (Connect("R0-1")))\n'


def board(records):
    return {"a.pcb": 'PCB["a" 9000 9000]\nGroups("1,c:2,s")\n' + records}


def copper(contents):
    return f'Layer(1 "top") ({contents})\n'


def case_deep_nesting():
    return Case(board("Unknown() (" * DEEP + ")" * DEEP))


def case_huge_arcs():
    return Case(board(copper(repeated('Arc[0 # 9000mm 8000mm 1 1 0 360 ""]'))), GEOMETRY,
                place=r"a.pcb\(Layer 1\):")


def case_long_text():
    return Case(board(copper(f'Text[0 0 0 100 "{LONG_TEXT}" ""]')), GEOMETRY)


def case_heavy_glyph_used_very_often():
    glyph = "Symbol['A' 1] (" + repeated("SymbolLine[# 0 # 9 1]", 3000) + ")\n"
    return Case(board(glyph + copper(f'Text[0 0 0 100 "{"A" * 30_000}" ""]')), GEOMETRY)


def case_very_many_tracks_close_together():
    tracks = repeated('Line[#00 0 #00 9000mm 1 1 ""] Line[0 0 9000mm #00 1 1 ""]', 10_000)
    return Case(board(repeated(ELEMENT, 1) + copper(tracks) + NETLIST))


def case_very_many_nested_polygons():
    polygons = "".join('Polygon("") (' + "".join(f"[{x} {y}]" for x, y in ring) + ")"
                       for ring in nested_squares(10_000))
    return Case(board(repeated(ELEMENT, 1) + copper(polygons) + NETLIST))


def case_very_many_parts_of_one_name():
    nets = "NetList() (" + repeated('Net("N#" "") (Connect("R-1"))') + ")"
    return Case(board(ELEMENT.replace("#", "") * 10_000 + nets))


def case_very_many_fields():
    element = ELEMENT.replace("(Pin", "(" + repeated('Attribute("F#" "v")') + " Pin")
    return Case(board(element), shown="F29999")


def case_very_many_layers():
    return Case(board(repeated('Layer(1# "l") ()')), "layer")


def case_very_many_pins_of_one_number():
    element = ELEMENT.replace("(Pin", "(" + 'Pin[0 0 9 0 0 1 "1" "1" ""]' * 20_000 + "Pin")
    nets = "NetList() (" + repeated('Net("N#" "") (Connect("R-1"))') + ")"
    return Case(board(element.replace("#", "") + nets))
