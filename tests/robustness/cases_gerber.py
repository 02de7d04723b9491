from cases import (DEEP, GEOMETRY, LONG_TEXT, MANY, NESTING, TOO_LONG, UNPACKED, Case, comb,
                   repeated, star, zip_bomb, zipped)

HEAD = "%FSLAX44Y44*%%MOMM*%%ADD10C,1*%%ADD11R,1X2*%D10*\n"
PLACES = "Ref,PosX,PosY,Rot,Side\n"


def plots(front, **others):
    members = {"a.gtl": HEAD + front + "M02*", "a.gbl": HEAD + "M02*"}
    members |= {"a." + extension: content for extension, content in others.items()}
    return {"a.zip": zipped(members)}


def region(ring):
    corners = (f"X{round(x * 1e4)}Y{round(y * 1e4)}D0{1 if n else 2}*"
               for n, (x, y) in enumerate(ring))
    return "G36*" + "".join(corners) + "G37*"


def case_huge_step_and_repeat():
    return Case(plots("%SRX999999Y999999I1J1*%X0Y0D03*%SR*%"), GEOMETRY,
                place=r"a.zip\(a.gtl\):2:\d+:")


def case_huge_step_and_repeat_of_nothing():
    return Case(plots("%SRX999999999Y999999999I1J1*%%SR*%"))


def case_blocks_that_multiply():
    blocks = "".join(f"%ABD{n + 1}*%D{n}*" + "X0Y0D03*" * 10 + "%AB*%" for n in range(11, 40))
    return Case(plots(blocks), GEOMETRY)


def case_blocks_whose_scales_multiply():
    blocks = "".join(f"%ABD{n + 1}*%D{n}*X1Y1D03*%AB*%" for n in range(11, 190))
    return Case(plots("%LS999999*%" + blocks), "kilometre")


def case_deep_blocks():
    return Case(plots(repeated("%ABD1#*%", DEEP)), NESTING)


def case_deep_expression():
    return Case(plots("%AMM*1,1," + "(" * DEEP + "1*%%ADD12M*%D12*X0Y0D03*"), NESTING)


def case_long_macro_of_many_apertures():
    macro = "%AMM*" + "$1=$1+1*" * MANY + "%"
    return Case(plots(macro + repeated("%ADD2#M*%D2#*X0Y0D03*")), GEOMETRY)


def case_endless_moire():
    return Case(plots("%AMM*6,0,0,9,0,0,999999999,1,1,0*%%ADD12M*%D12*X0Y0D03*"), GEOMETRY)


def case_large_outline_flashed_very_often():
    corners = "".join(f"{x},{y}," for x, y in comb(100))
    macro = f"%AMM*4,1,201,{corners}0*%%ADD12M*%D12*"
    return Case(plots(macro + repeated("X#0000Y0D03*", 10 * MANY)), GEOMETRY)


def case_huge_arcs_in_a_region():
    return Case(plots("G75*G36*X0Y0D02*G02*" + "I99990000D01*" * MANY + "G37*"), GEOMETRY)


def case_star_that_is_partly_cleared():
    return Case(plots(region(star(MANY + 1)) + "%LPC*%X0Y0D03*"), GEOMETRY)


def case_heap_of_dark_and_clear_flashes():
    return Case(plots(repeated("%LPD*%X#Y0D03*%LPC*%X0Y0D03*")), GEOMETRY)


def case_heap_of_pads_and_holes():
    pads = repeated("%ADD2#C,#*%D2#*X0Y0D03*")
    return Case(plots(pads, drl="M48\nMETRIC\n%\n" + repeated("T#C#.0\nX0.Y0.\n")), GEOMETRY)


def case_heap_of_parts_on_a_field_of_pads():
    pads = "".join(f"X{n % 100 * 12000}Y{n // 100 * 12000}D03*" for n in range(10_000))
    return Case(plots(pads, csv=PLACES + repeated("U#,60,60,0,top\n")))


def case_very_many_parts_of_one_name():
    pads = "%SRX200Y150I2J2*%%TO.P,R1,1*%X0Y0D03*%SR*%"
    return Case(plots(pads, csv=PLACES + repeated("R1,0,0,0,top\n")), GEOMETRY)


def case_hole_repeated_very_often():
    return Case(plots("", drl="M48\nMETRIC\nT1C1\n%\nT1\nX1.Y1.\nR999999999999X1.\n"), GEOMETRY,
                place=r"a.zip\(a.drl\):7:")


def case_long_net_name():
    return Case(plots(f"%TO.N,{LONG_TEXT}*%X0Y0D03*"), TOO_LONG)


def case_long_reference_on_many_pads():
    return Case(plots(f"%TO.C,{LONG_TEXT}*%" + repeated("%TO.N,#*%X#0000Y0D03*")), GEOMETRY)


def case_long_pin_number_on_many_pads():
    return Case(plots(f"%TO.P,U1,{LONG_TEXT}*%" + repeated("X#0000Y0D03*")), GEOMETRY)


def case_very_many_files():
    return Case({"a.zip": zipped({f"{n}.gbr": HEAD + "M02*" for n in range(5000)})})


def case_zip_bomb():
    return Case({"a.zip": zip_bomb("a.gtl")}, UNPACKED,
                flags=["--format", "gerber", "--layer-map", "a.gtl=front-copper"])
