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
