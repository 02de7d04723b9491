import json
from pathlib import Path

from cases import DEEP, GEOMETRY, LONG_TEXT, NESTING, SECRET, TOO_LONG, Case, comb, repeated, star

PAD = "(pad 1 smd rect (at 0 0) (size 1 1) (layers F.Cu))"
KICAD_10 = 20260206


def board(items, layers="", version=20241229):
    return {"a.kicad_pcb": f"(kicad_pcb (version {version})\n"
                           f"(layers (0 F.Cu signal) {layers} (2 B.Cu signal))\n{items}\n)"}


def part(children):
    return f'(footprint L:F (layer F.Cu) (at 0 0) (property "Reference" "R1") {children})\n'


def text(content, style=""):
    return f'(gr_text "{content}" (at 0 0) (layer F.SilkS {style}) (effects (font (size 1 1))))\n'


def points(ring):
    return "(pts " + "".join(f"(xy {x} {y})" for x, y in ring) + ")"


def custom_pad(primitives):
    return part(f"(pad 1 smd custom (at 0 0) (size 1 1) (layers F.Cu) (primitives {primitives}))")


def zone_with_pen(ring):
    return board("(zone (layer F.Cu) (min_thickness 0.2) (fill yes) "
                 f"(filled_polygon {points(ring)}))", version=20171130)


def styled(shape, pen, style, fill="no"):
    return f"({shape} (stroke (width {pen}) (type {style})) (fill {fill}) (layer F.SilkS))\n"


def barcode(content):
    return f'(barcode (at 0 0) (layer F.SilkS) (size 9 9) (type qr) (text "{content}"))\n'


def case_input_over_the_limit():
    return Case({"a.kicad_pcb": 2 << 30}, "--max-input-bytes")


def case_endless_input():
    return Case({"a.kicad_pcb": Path("/dev/zero")}, "--max-input-bytes", ["--max-input-bytes=64M"])


def case_deep_nesting():
    return Case(board("(a " * DEEP + ")" * DEEP), NESTING)


def case_huge_arcs():
    arc = "(arc (start 0 0) (mid 90000 1) (end 0 2))"
    return Case(board(f"(gr_poly (pts {arc * 30_000}) (layer F.SilkS))"), GEOMETRY,
                place="a.kicad_pcb:3:1:")


def case_huge_circles_in_the_outline():
    circles = repeated("(gr_circle (center 0 #) (end 9000 0) (layer Edge.Cuts))")
    return Case(board(circles))


def case_huge_circles_in_a_pad():
    circles = repeated("(gr_circle (center 0 #) (end 9000 0) (width 1))", 3000)
    return Case(board(custom_pad(circles)), GEOMETRY)


def case_huge_chamfered_pads():
    pad = ("(pad 1 smd roundrect (at 0 0) (size 90000 90000) (layers F.Cu) (roundrect_rratio 0.5)"
           " (chamfer_ratio 0.1) (chamfer top_left))")
    return Case(board(part(pad * 10_000)))


def case_crossing_edges_in_a_pad():
    return Case(board(custom_pad(f"(gr_poly {points(star(3001))} (width 0.1))")), GEOMETRY)


def case_crossing_lines_in_a_pad():
    lines = ("(gr_line (start # 0) (end # 3000) (width 0.1))"
             "(gr_line (start 0 #) (end 3000 #) (width 0.1))")
    return Case(board(custom_pad(repeated(lines, 3000))), GEOMETRY)


def case_crossing_edges_in_a_zone():
    return Case(zone_with_pen(star(3001)), GEOMETRY)


def case_very_many_edges_side_by_side():
    return Case(zone_with_pen(comb(3000)), GEOMETRY)


def case_long_text():
    return Case(board(text(LONG_TEXT)), TOO_LONG)


def case_long_knockout_text():
    return Case(board(text("W@" * 10_000, "knockout")), GEOMETRY)


def case_knockout_text_heaped_up():
    heap = text("@\\n" * 2000, "knockout").replace("(size 1 1)", "(size 1 1) (line_spacing 0.001)")
    return Case(board(heap), GEOMETRY)


def case_variables_that_refer_to_themselves():
    variables = '(property "A" "x${B}") (property "B" "y${A}")'
    return Case(board(variables + part('(property "Value" "${A}")')),
                shown="xy${A}")


def case_variables_that_multiply():
    variables = {f"V{n}": f"${{V{n + 1}}}" * 50 for n in range(9)}
    project = {"a.kicad_pro": json.dumps({"text_variables": variables})}
    return Case(board(text("${V0}")) | project, GEOMETRY)


def case_very_many_fields_that_name_others():
    return Case(board(part(repeated('(property "F#" "${G#}")'))), GEOMETRY)


def case_very_many_pads_named_in_text():
    named = repeated('(fp_text user "${NET_NAME(#)}" (at 0 0) (layer F.Fab))')
    return Case(board(part(PAD * 30_000 + named)), GEOMETRY)


def case_very_many_fields():
    return Case(board(part(PAD + repeated('(property "F#" "v")'))), shown="F29999")


def case_very_many_fields_of_a_variant():
    fields = repeated('(field (name "G#") (value "w"))')
    variant = f'(variant (name "V") {fields})'
    return Case(board(part(PAD + repeated('(property "F#" "v")') + variant), version=20260206),
                flags=["--variant=V"], shown="G29999")


def case_very_many_layers():
    tracks = "(segment (start 0 0) (end 1 1) (width 1) (layer B.Cu))" * 30_000
    return Case(board(tracks, repeated("(# In#.Cu signal)", 100_000)), "more than 256 layers")


def case_very_many_nets():
    return Case(board(repeated('(net # "N#")') + repeated('(via (at # 0) (size 1) (net "M#"))')))


def case_one_long_net_name_used_often():
    track = "(segment (start 0 0) (end 1 1) (width 1) (layer F.Cu) (net 1))"
    return Case(board(f'(net 1 "{LONG_TEXT}")' + track * 3000), TOO_LONG,
                place="a.kicad_pcb:3:")


def case_one_long_value_among_equals():
    values = [f"1{'0' * 200_000}e-200000", "1" + " " * 200_000] + ["1"] * 20_000
    return Case(board("".join(part(f'(property "Value" "{value}")') for value in values)),
                GEOMETRY)


def case_project_file_that_links_elsewhere():
    return Case(board(part('(property "Value" "${A}")')) | {
        "private/b.json": json.dumps({"text_variables": {"A": SECRET}}),
        "a.kicad_pro": Path("private/b.json")}, secret=SECRET)


def case_very_many_loose_pieces_of_outline():
    piece = "(gr_line (start 0.# 0.#1) (end #1e-5 1) (layer Edge.Cuts))"
    return Case(board(repeated(piece)))


def case_long_value_and_reference():
    fields = f'(property "Value" "{LONG_TEXT}") (property "Reference" "{"1" * 1_000_000}")'
    return Case(board(part(PAD + fields) * 2))


def case_very_many_variants():
    return Case(board(part(PAD + repeated('(variant (name "V#") (dnp yes))')), version=20260206),
                "no variant", ["--variant=W"])


def case_very_many_shapes_of_one_pad():
    stack = "(layer B.Cu (shape circle) (size 1 1))" * 30_000
    return Case(board(part(PAD.replace("F.Cu)", f"*.Cu) (padstack {stack})"))))


def case_very_many_dots_of_a_pad_in_one_place():
    return Case(board(custom_pad(repeated("(gr_line (start 0.# 0) (end 0.# 0) (width 1))", 3000))),
                GEOMETRY)


def case_very_many_equal_squares_in_a_pad():
    square = "(gr_rect (start 0 0) (end 2 2) (width 0) (fill yes))"
    return Case(board(custom_pad(square * 30_000)), GEOMETRY)


def case_very_many_squares_that_touch_in_a_pad():
    squares = "".join(f"(gr_rect (start {x} {y}) (end {x + 1} {y + 1}) (width 0) (fill yes))"
                      for x in range(100) for y in range(100) if (x * y) % 2 == 0)
    return Case(board(custom_pad(squares)))


def case_expression_nested_very_deeply():
    return Case(board(text("@{" + "(-" * 400 + "1}") + text("@{" * 40_000), version=KICAD_10))


def case_expressions_that_multiply():
    names = "".join(f'(property "V{n}" "@{{concat(${{V{n + 1}}}, ${{V{n + 1}}})}}${{V{n + 1}}}'
                    + f'${{V{n + 1}}}' * 20 + '")' for n in range(9))
    return Case(board(names + text("${V0}"), version=KICAD_10), GEOMETRY)


def case_very_many_wrong_expressions():
    return Case(board(text("@{1/0}" * 10_000) * 300, version=KICAD_10), GEOMETRY)


def case_very_many_variants_of_very_many_variables():
    variants = "(variants " + repeated('(variant (name "V#"))') + ")"
    parts = part('(property "Value" "${VARIANT}")') * 30_000
    return Case(board(variants + parts, version=KICAD_10), GEOMETRY)


def case_dots_of_the_finest_pen():
    return Case(board(styled("gr_line (start 0 0) (end 2000 0)", 1e-9, "dot")), GEOMETRY)


def case_very_many_hatched_shapes_on_top_of_each_other():
    shape = styled("gr_circle (center 0 0) (end 50 0)", 0.001, "solid", "cross_hatch")
    return Case(board(shape * 30_000, version=KICAD_10), GEOMETRY)


def case_tiny_hatched_shape_beside_a_huge_one():
    tiny = styled("gr_rect (start 0 0) (end 0.001 0.001)", 1e-9, "solid", "hatch")
    huge = styled("gr_line (start 0 0) (end 90000 0)", 0.0001, "solid")
    return Case(board(tiny + huge, version=KICAD_10), GEOMETRY)


def case_very_many_barcodes():
    return Case(board(repeated(barcode("#")), version=KICAD_10), GEOMETRY)


def case_very_many_full_barcodes():
    return Case(board(barcode("7" * 7000) * 1000, version=KICAD_10), GEOMETRY)


def case_very_many_private_layers():
    return Case(board(part("(private_layers " + repeated("L# ") + ")")), "more than 256 layers")
