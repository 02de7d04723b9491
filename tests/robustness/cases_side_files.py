import io
import zipfile

from cases import DEEP, GEOMETRY, NESTING, SECRET, Case, repeated
from cases_kicad import PAD, board, part

FOOTPRINT = "a" * 60


def with_file(flag, content, refusal="", parts=part(PAD), **more):
    files = board(parts.replace("L:F", f"L:{FOOTPRINT}")) | {"side": content, "private": SECRET}
    return Case(files, refusal, [f"--{flag}=side"], **more)


def case_deep_xml_netlist():
    return with_file("extra-data-file", "<export>" + "<a>" * DEEP, NESTING)


def case_deep_netlist():
    return with_file("extra-data-file", "(export " + "(a " * DEEP, NESTING)


def case_netlist_with_entities():
    netlist = "<!DOCTYPE export [<!ENTITY e SYSTEM 'private'>]><export>&e;</export>"
    return with_file("extra-data-file", netlist, "entities", secret=SECRET)


def case_huge_ranges_of_references():
    return with_file("extra-data-file", "Reference,A\n" + "R1-R999999999,a\n" * 3000, "references")


def case_very_many_columns():
    table = "Reference" + repeated(",F#") + "\nR1" + repeated(",v")
    return with_file("extra-data-file", table, shown="F29999")


def case_very_many_rows_for_very_many_parts():
    return with_file("extra-data-file", "Reference,A\n" + "R1,a\n" * 30_000, GEOMETRY,
                     part(PAD) * 3000)


def case_pattern_that_backtracks():
    return with_file("rotation-corrections", "^(a*)*b,90\n*a*a*a*a*a*a*a*a*a*a*b,90")


def case_pattern_that_looks_ahead_within_itself():
    return with_file("rotation-corrections", "^" + "(?=.*" * 20 + "b" + ")" * 20 + ",90", "ahead")


def case_pattern_that_multiplies():
    return with_file("rotation-corrections", "^((a{999}){999}){999},90", "expression")


def case_very_many_corrections_for_very_many_footprints():
    parts = "".join(part(PAD).replace("L:F", f"M:F{n}") for n in range(3000))
    return with_file("rotation-corrections", repeated("*G#,90\n", 3000), GEOMETRY, parts)


def case_settings_with_long_and_very_many_keys():
    return with_file("config", "[general]\n" + "k" * 100_000 + "=1\n" + repeated("k#=1\n", 15_000))


def case_settings_that_show_very_many_fields():
    return with_file("config", "[fields]\nshow_fields=" + repeated("F#,"), GEOMETRY,
                     part(PAD) * 3000)


def case_deep_xml_netlist_with_the_limit_raised():
    case = case_deep_xml_netlist()
    case.flags.append("--max-nesting=1000000")
    return case


def case_deep_netlist_with_the_limit_raised():
    case = with_file("extra-data-file", "(export " + "(a " * DEEP + ")" * DEEP + ")", NESTING)
    case.flags.append("--max-nesting=1000000")
    return case


def case_netlist_with_very_many_fields():
    fields = repeated('(field (name "F#") "v")')
    return with_file("extra-data-file", f"(export (components (comp (ref R1) (fields {fields}))))",
                     shown="F29999")


PRESET = "[preset]\nversion = 1\n[placement]\ndesignator=D\nx=X\ny=Y\n[bom]\ndesignator=D\n"


def with_preset(content, refusal="", **more):
    case = with_file("preset", content, refusal, **more)
    case.flags[:] = ["--preset=./side"]
    return case


def case_preset_that_is_very_long():
    return with_preset(PRESET + "# remark\n" * 100_000, "at most")


def case_preset_with_very_many_columns():
    return with_preset(PRESET + repeated("field:F# = F\n", 3000), "columns")


def case_preset_that_names_another_file():
    return with_preset("[preset]\nversion = 1\nrotation-corrections = private\n", "a key is one of",
                       secret=SECRET)


def case_pattern_that_backtracks_anywhere_in_a_name():
    table = "Pattern,Rotation,Offset X,Offset Y\n(a*)*b,90,0,0\n"
    return with_file("rotation-corrections", table)


def workbook(rows, text="Reference"):
    members = {
        "xl/workbook.xml": '<workbook><sheets><sheet r:id="a"/></sheets></workbook>',
        "xl/_rels/workbook.xml.rels":
            '<R><R Id="a" Type="/worksheet" Target="s"/><R Type="/sharedStrings" Target="t"/></R>',
        "xl/s": f"<worksheet><sheetData>{rows}</sheetData></worksheet>",
        "xl/t": f"<sst><si><t>{text}</t></si></sst>",
    }
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return packed.getvalue()


def case_workbook_with_a_cell_in_the_last_column_of_every_row():
    rows = '<row><c r="XFD1"><v>1</v></c></row>' * 30_000
    return with_file("extra-data-file", workbook(rows), GEOMETRY)


def case_workbook_that_repeats_a_long_text():
    rows = '<row><c t="s"><v>0</v></c></row>' * 30_000
    return with_file("extra-data-file", workbook(rows, "a" * 100_000), GEOMETRY)


def case_deep_workbook():
    return with_file("extra-data-file", workbook("<a>" * DEEP + "</a>" * DEEP), "no table")
