from pathlib import Path

from cases import GEOMETRY, LONG_TEXT, Case, repeated

BINARY = Path(__file__).parents[2] / "samples/boards/altium-binary.PcbDoc"
COMPONENT = "|RECORD=Component|ID=0|LAYER=TOP|X=0|Y=0|SOURCEDESIGNATOR=R1\n"
PARAMETER = "|RECORD=ParamItem|PRIMITIVEINDEX=Component#0|NAME={}|VALUE={}\n"


def board(records):
    return {"a.PcbDoc": "|RECORD=Board|FILENAME=a\n" + records}


def text(content, more=""):
    return f"|RECORD=Text|LAYER=TOPOVERLAY|X=0|Y=0|HEIGHT=40|WIDTH=6{more}|TEXT={content}\n"


def patched_binary(offset, value):
    content = bytearray(BINARY.read_bytes())
    content[offset:offset + 4] = value.to_bytes(4, "little")
    return {"a.PcbDoc": content}


def case_huge_arcs():
    corners = repeated("|KIND#=1|VX#=0|VY#=0|CX#=0|CY#=0|R#=9e6|SA#=0|EA#=359", 20_000)
    return Case(board(f"|RECORD=Region|LAYER=TOP{corners}"), GEOMETRY)


def case_very_many_holes():
    holes = repeated("|HOLE#VX0=0|HOLE#VY0=#|HOLE#VX1=1|HOLE#VY1=#", 10_000)
    return Case(board(f"|RECORD=Region|LAYER=TOP|VX0=0|VY0=0|VX1=9|VY1=0|VX2=0|VY2=9{holes}"))


def case_long_text():
    return Case(board(text(LONG_TEXT)), GEOMETRY)


def case_long_inverted_text():
    return Case(board(text("W@" * 5000, "|USETTFONTS=T|FONTNAME=X|INVERTED=T")), GEOMETRY,
                place=r"a.PcbDoc\(text 1\):")


def case_parameter_that_refers_to_itself():
    return Case(board(COMPONENT + PARAMETER.format("A", "x'.A'") + text(".A", "|COMPONENT=0")),
                shown="x'.A'")


def case_parameter_that_multiplies():
    used = text("'.A'" * 30_000, "|COMPONENT=0")
    return Case(board(COMPONENT + PARAMETER.format("A", "W" * 100_000) + used), GEOMETRY)


def case_very_many_fields_and_nets():
    fields = "".join(PARAMETER.format(f"F{n}", "v") for n in range(30_000))
    return Case(board(COMPONENT + fields + repeated("|RECORD=Net|ID=#|NAME=N#\n")), shown="F29999")


def case_very_many_layers():
    return Case(board(repeated("|RECORD=Track|LAYER=MECHANICAL#|X1=0|Y1=0|X2=1|Y2=1\n")))


def case_very_many_variants():
    variant = "[ProjectVariant#]\nDescription=V#\nVariation1=Designator=R1|Kind=1\n"
    return Case(board(COMPONENT) | {"a.PrjPcb": repeated(variant)})


def case_compound_file_with_a_huge_table():
    return Case(patched_binary(44, 0x7FFFFFFF), "larger than the file")


def case_compound_file_whose_directory_is_a_circle():
    content = BINARY.read_bytes()
    directory, table = (int.from_bytes(content[at:at + 4], "little") for at in (48, 76))
    return Case(patched_binary((table + 1) * 512 + directory * 4, directory), "circle")


def case_compound_file_over_the_limit():
    flag = "--max-unpacked-bytes"
    return Case({"a.PcbDoc": BINARY.read_bytes()}, flag, [flag + "=1000"])


def case_very_many_shapes_for_one_pad():
    pad = "|RECORD=Pad|COMPONENT=0|LAYER=TOP|NAME=1|X=0|Y=0|XSIZE=9|YSIZE=9\n"
    region = "|RECORD=Region|COMPONENT=0|LAYER=TOP|PADINDEX=1|VX0=0|VY0=0|VX1=#|VY1=0|VX2=0|VY2=9\n"
    return Case(board(COMPONENT + pad + repeated(region)))


def case_long_parameter_in_very_many_variants():
    variant = ("[ProjectVariant#]\nDescription=V#\nParamDesignator1=R1\n"
               "ParamVariation1=ParameterName=Comment|VariantValue==A\n")
    records = COMPONENT + PARAMETER.format("A", LONG_TEXT)
    return Case(board(records) | {"a.PrjPcb": repeated(variant)}, GEOMETRY)


def case_huge_array_on_a_panel():
    array = "|RECORD=EmbeddedBoard|DOCUMENTPATH=b.PcbDoc|ROWCOUNT=900000000|COLCOUNT=900000000\n"
    return Case(board(array) | {"b.PcbDoc": "|RECORD=Board|FILENAME=b\n"}, GEOMETRY)


def case_panel_on_itself():
    return Case(board(repeated("|RECORD=EmbeddedBoard|DOCUMENTPATH=a.PcbDoc\n")))


def poured(records):
    square = "|VX0=0|VY0=0|VX1=9000|VY1=0|VX2=9000|VY2=9000|VX3=0|VY3=9000\n"
    return board(f"|RECORD=Board{square}|RECORD=Polygon|LAYER=TOP|REMOVEDEAD=F{square}{records}")


def case_rule_with_a_deep_scope():
    return Case(poured(f"|RECORD=Rule|RULEKIND=Clearance|SCOPE1EXPRESSION={'(not ' * 200_000}\n"))


def case_very_many_rules_for_very_many_vias():
    rules = repeated("|RECORD=Rule|RULEKIND=Clearance|SCOPE1EXPRESSION=InNet('#')\n")
    return Case(poured(rules + repeated("|RECORD=Via|X=#e-1|Y=99|DIAMETER=9\n")), GEOMETRY,
                [GEOMETRY + "=16000000"])
