import json

from cases import (DEEP, GEOMETRY, LONG_TEXT, NESTING, Case, nested_squares, sieve, star, svg_path)


def board(drawing=None, **more):
    drawings = {"silkscreen": {"F": [drawing] if drawing else []}}
    return {"a.json": json.dumps({"edges_bbox": {}, "drawings": drawings, "footprints": []} | more)}


def text(content):
    return {"text": content, "pos": [0, 0], "width": 1, "height": 1, "thickness": 0.1}


def even_odd(rings):
    return board({"type": "polygon", "svgpath": svg_path(rings), "fillrule": "evenodd"})


def case_deep_nesting():
    return Case({"a.json": '{"edges_bbox":' + "[" * DEEP}, NESTING)


def case_huge_arcs():
    path = "M0 0" + "A9e4 9e4 0 1 1 1 0A9e4 9e4 0 1 1 0 0" * 20_000
    return Case(board({"type": "polygon", "svgpath": path}), GEOMETRY)


def case_very_many_nested_rings():
    return Case(even_odd(nested_squares()), GEOMETRY)


def case_very_many_holes_in_a_fine_ring():
    return Case(even_odd(sieve()))


def case_crossing_edges_in_a_zone():
    return Case(board(zones={"F": [{"polygons": [star(3001)], "width": 0.2}]}), GEOMETRY)


def case_long_text():
    return Case(board(text(LONG_TEXT)), GEOMETRY)


def case_heavy_glyph_used_very_often():
    glyph = {"w": 1, "l": [[[0, 0], [1, 1]]] * 3000}
    return Case(board(text("A" * 30_000), font_data={"A": glyph}), GEOMETRY)


def case_very_many_nets_and_unknown_layers():
    vias = [{"start": [0, 0], "end": [0, 0], "width": 1, "net": f"N{n}"} for n in range(30_000)]
    return Case(board(tracks={"F": vias} | {f"L{n}": [] for n in range(30_000)}))
