import json

from cases import DEEP, GEOMETRY, LONG_TEXT, MANY, NESTING, Case, star

LAYERS = [{"name": "Top", "role": "copper", "side": "front"},
          {"name": "Silk", "role": "silkscreen", "side": "front"},
          {"name": "Edge", "role": "outline"}]


def text_of(**keys):
    return json.dumps({"board_json": 1, "layers": LAYERS, **keys}, separators=(",", ":"))


def board(**keys):
    return {"a.json": text_of(**keys)}


def revisions(old, new):
    return Case(board(parts=new) | {"old.json": text_of(parts=old)},
                flags=["--compare", "old.json"])


def case_deep_nesting_under_an_unknown_key():
    return Case({"a.json": '{"board_json":1,"later":' + "[" * DEEP}, NESTING)


def case_very_many_parts_of_two_bytes():
    return Case(board(parts=[{}] * 3_000_000), GEOMETRY)


def case_long_text():
    return Case(board(drawings=[{"type": "text", "layer": "Silk", "content": LONG_TEXT}]), GEOMETRY)


def case_a_long_part_in_very_many_rows():
    return Case(board(parts=[{"reference": LONG_TEXT}], bom={"cells": [[]], "both": [[0]] * MANY}),
                GEOMETRY)


def case_very_many_nets_fields_and_functions():
    pads = [{"number": str(n), "net": f"N{n}", "function": f"F{n}"} for n in range(MANY)]
    return Case(board(parts=[{"reference": "U1", "pads": pads}],
                      extras={f"x.{n}": "" for n in range(MANY)}))


def case_crossing_edges_in_a_zone():
    return Case(board(zones=[{"layer": "Top", "width": 0.2, "area": [star(3001)]}]), GEOMETRY)


def case_shapes_of_no_size_or_less():
    shapes = [{"type": kind} for kind in ("segment", "arc", "circle", "curve", "polyline", "text")]
    shapes += [{"type": "polygon", "rings": rings, "filled": True}
               for rings in ([], [[]], [[[1, 1]]], [[[1, 1], [2, 2]]])]
    shapes += [{"type": "arc", "radius": -5, "sweep": 720}, {"type": "circle", "radius": -1},
               {"type": "text", "content": "a\nb", "size": [-1, 0], "strokes": [[]]},
               {"type": "polyline", "points": [[1, 1]], "width": -1}]
    drawings = [shape | {"layer": layer["name"]} for shape in shapes for layer in LAYERS]
    lands = [{"front": True, "form": form, "size": [size, 1], "corner_radius": 9, "outline": [[]]}
             for form in ("rectangle", "oval", "circle", "custom") for size in (0, -1)]
    pads = [{"lands": [land], "hole": {"form": "slot"}} for land in lands] + [{"lands": lands}, {}]
    return Case(board(
        drawings=drawings, parts=[{"reference": "U1", "pads": pads, "drawings": drawings}],
        zones=[{"layer": "Top", "area": [[]], "width": 1}, {"layer": "Edge"}],
        tracks=[{"type": "arc", "layer": "Silk"}, {"type": "arc", "layer": "Top", "sweep": -720}],
        vias=[{"first_layer": "Edge", "last_layer": "Top", "form": "custom"}]))


def case_comparing_very_many_parts_of_one_name():
    def parts(step):
        return [{"reference": "R1", "position": [n * step, n % 7]} for n in range(MANY)]
    return revisions(parts(1), parts(1.37))


def case_comparing_a_few_parts_with_very_many():
    return revisions([{"reference": "R1", "position": [n, 3.3]} for n in range(64)],
                     [{"reference": "R1", "position": [n * 1.37, 0]} for n in range(MANY)])
