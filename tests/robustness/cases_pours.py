"""Pours that would take very long to compute. They stay boundaries, and the board converts."""

import cases_eagle
import cases_geda
from cases import Case, comb, nested_squares, repeated, sieve, star

SQUARE = [(-100, -100), (100, -100), (100, 100), (-100, 100)]


def polygon(ring=SQUARE, attributes="width='0.2'"):
    vertices = "".join(f"<vertex x='{x}' y='{y}'/>" for x, y in ring)
    return f"<polygon layer='1' {attributes}>{vertices}</polygon>"


def eagle(pours, others="", plain=""):
    signals = f"<signal name='GND'>{pours}</signal><signal name='N'>{others}</signal>"
    return cases_eagle.board(plain=plain, rest=f"<signals>{signals}</signals>")


def wire(start, end):
    return (f"<wire x1='{start[0]}' y1='{start[1]}' x2='{end[0]}' y2='{end[1]}' "
            "width='0.001' layer='1'/>")


def case_tracks_that_all_cross():
    ring = star(20_001)
    return Case(eagle(polygon(), "".join(map(wire, ring, ring[1:]))))


def case_heap_of_vias():
    return Case(eagle(polygon(), repeated("<via x='0.0000#' y='0' drill='1'/>", 100_000)))


def case_very_many_pours_over_very_many_vias():
    return Case(eagle(polygon() * 3000, repeated("<via x='0.#' y='#e-3' drill='0.1'/>")))


def case_very_many_ranks():
    pours = "".join(polygon(ring, f"width='0.1' rank='{n}'")
                    for n, ring in enumerate(nested_squares(5000)))
    return Case(eagle(pours, pours))


def case_boundary_like_a_comb():
    return Case(eagle(polygon(comb(20_000), "width='0'")))


def case_hatch_of_countless_lines():
    wide = [(x * 1000, y * 1000) for x, y in SQUARE]
    return Case(eagle(polygon(wide, "width='0.001' pour='hatch' spacing='0.002'")))


def case_huge_isolation():
    vias = repeated("<via x='#' y='0' drill='1'/>", 3000)
    return Case(eagle(polygon(attributes="width='0.2' isolate='999999'"), vias))


def case_long_text_in_a_pour():
    text = "<text x='0' y='0' size='0.01' font='vector' layer='1'>" + "@" * 90_000 + "</text>"
    return Case(eagle(polygon(), plain=text))


def case_sieve_of_cutouts_is_computed():
    edge, *holes = sieve()
    cutouts = "".join(polygon(hole, "width='0' pour='cutout'") for hole in holes)
    outline = "<circle x='0' y='0' radius='300' width='0' layer='20'/>"
    return Case(eagle(polygon(edge, "width='0.1'") + cutouts, plain=outline), flags=["--strict"])


def case_heap_of_thermals():
    vias = repeated('Via[# 0 9000 9000 0 10 "" "thermal(0X)"]')
    plane = 'Polygon("clearpoly") ([-9mm -9mm] [19mm -9mm] [19mm 9mm] [-9mm 9mm])'
    return Case(cases_geda.board(vias + cases_geda.copper(plane)))
