import base64
import gzip
import json
import sqlite3

from cases import (DEEP, GEOMETRY, LONG_TEXT, NESTING, SECRET, TOO_LONG, UNPACKED,
                   Case, nested_squares, repeated, sieve, stacked_squares, svg_path, zip_bomb,
                   zipped)

COMPONENT = '["COMPONENT","e#",0,1,0,0,0,{"Footprint":"f"}]\n'
DOCUMENTS = "CREATE TABLE documents(uuid, display_title, docType, dataStr);"


def standard(*shapes):
    return {"a.json": json.dumps({"head": {"docType": "3"}, "canvas": "CA~", "shape": shapes})}


def region(path):
    return standard(f"SOLIDREGION~3~~{path}~solid")


def epro(pcb, footprint="", name="f"):
    return {"a.epro": zipped({
        "project.json": json.dumps({"pcbs": {"p": "PCB1"}, "footprints": {name: "F"}}),
        "PCB/p.epcb": '["DOCTYPE","PCB"]\n' + pcb,
        "FOOTPRINT/f.efoo": '["DOCTYPE","FOOTPRINT"]\n' + footprint})}


def with_attributes(attributes):
    return epro(json.dumps(["COMPONENT", "e1", 0, 1, 0, 0, 0, attributes]))


def string(content, knockout=0):
    return f'["STRING","s",0,3,0,0,"{content}","default",60,8,0,0,3,0,{knockout},0,0]\n'


def database(script, *documents):
    connection = sqlite3.connect(":memory:")
    connection.executescript(script)
    for document in documents:
        connection.execute("INSERT INTO documents VALUES('p', 'PCB1', 3, ?)", [document])
    connection.commit()
    return {"a.eprj": connection.serialize()}


def log(kind, uuid, *records):
    lines = [({"type": "DOCHEAD"}, {"docType": kind, "uuid": uuid})]
    lines += [({"type": name, "id": key}, body) for name, key, body in records]
    return "".join(f"{json.dumps(head)}||{json.dumps(body)}|\n" for head, body in lines)


def case_deep_nesting():
    return Case({"a.json": '{"canvas":"CA~","shape":' + "[" * DEEP}, NESTING)


def case_huge_arcs():
    return Case(region("M0 0" + "A9e4 9e4 0 1 1 1 0A9e4 9e4 0 1 1 0 0" * 20_000), GEOMETRY)


def case_very_many_nested_rings():
    return Case(region(svg_path(nested_squares())), GEOMETRY)


def case_very_many_rings_in_a_column():
    return Case(region(svg_path(stacked_squares())))


def case_very_many_holes_in_a_fine_ring():
    return Case(region(svg_path(sieve())))


def case_long_text():
    return Case(standard(f"TEXT~L~0~0~1~0~0~3~~4~{LONG_TEXT}~~~g"), TOO_LONG)


def case_very_many_fields_nets_and_unknown_shapes():
    shapes = [kind for n in range(30_000) for kind in (f"VIA~0~0~2~N{n}~1", f"K{n}~")]
    return Case(standard(f"LIB~0~0~{repeated('F#`v`')}~0", *shapes))


def case_footprint_placed_very_often():
    lines = repeated('["POLY","e#",0,"",3,6,[0,0,"L",#,1]]\n', 3000)
    return Case(epro(repeated(COMPONENT), lines), GEOMETRY, place=r"a.epro\(PCB/p.epcb\):\d+:")


def case_footprint_of_hidden_shapes_placed_very_often():
    return Case(epro(repeated(COMPONENT), repeated('["X#","e#"]\n', 3000)), GEOMETRY)


def case_footprint_with_knockout_text_placed_very_often():
    return Case(epro(repeated(COMPONENT), string("W@" * 10, 1)), GEOMETRY)


def case_footprint_with_nested_rings_placed_very_often():
    paths = [[value for point in ring for value in point] for ring in nested_squares(1000)]
    return Case(epro(repeated(COMPONENT), json.dumps(["FILL", "e1", 0, "", 3, 0, 0, paths])),
                GEOMETRY)


def case_footprint_with_long_names_placed_very_often():
    line = f'["POLY","e1",0,"{LONG_TEXT}",1,6,[0,0,"L",1,1]]'
    return Case(epro(repeated(COMPONENT), line), TOO_LONG)


def case_attributes_that_refer_to_themselves():
    return Case(with_attributes({"Designator": "R1", "Name": "=a{Value}", "Value": "=b{Name}"}),
                shown="aba")


def case_attributes_that_multiply():
    return Case(with_attributes({"Name": "=" + "{Name}" * 3000}), GEOMETRY)


def case_footprint_name_that_points_elsewhere():
    private = '["DOCTYPE","FOOTPRINT"]\n' + string(SECRET)
    component = COMPONENT.replace('"f"', '"../private"')
    return Case(epro(component, name="../private") | {"private.efoo": private}, secret=SECRET)


def case_zip_bomb():
    return Case({"a.zip": zip_bomb("a.json")}, UNPACKED)


def case_zip_of_very_many_blank_lines():
    members = {"project2.json": "{}", "a.epru": "\n" * 100_000_000}
    return Case({"a.epro2": zipped(members)}, "has no PCB")


def case_log_of_very_many_documents():
    head = '{"type":"DOCHEAD"}||{"docType":"PCB","uuid":"p#"}|\n'
    return Case({"a.epru": repeated(head)}, "--board")


def case_pad_of_very_many_corners():
    return Case(epro('["PAD","e1",0,"",1,"1",0,0,0,null,["NGON",60,2e9]]\n' * 30_000))


def case_footprint_with_a_long_number_placed_very_often():
    line = f'["LINE","e1",0,"",3,"{"0" * 1_000_000}",0,1,1,6]'
    return Case(epro(repeated(COMPONENT), line), "number")


def case_database_with_an_endless_view():
    return Case(database("CREATE VIEW documents(uuid, display_title, docType, dataStr) AS "
                         "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) "
                         "SELECT i, i, i, i FROM n"), "database cannot be read")


def case_database_with_a_huge_computed_column():
    return Case(database("CREATE TABLE documents(uuid, display_title, docType);"
                         "INSERT INTO documents VALUES('p', 'PCB1', 3);"
                         "ALTER TABLE documents ADD dataStr AS (hex(zeroblob(400000000)))"),
                "computed columns")


def case_database_with_a_long_default_for_very_many_rows():
    rows = ",".join(["('s', 'P1', 1)"] * 30_000)
    return Case(database("CREATE TABLE documents(uuid, display_title, docType);"
                         f"INSERT INTO documents VALUES {rows};"
                         f"ALTER TABLE documents ADD dataStr DEFAULT '{'x' * 500_000}'"), UNPACKED)


def case_database_with_a_packed_bomb():
    packed = base64.b64encode(gzip.compress(b" " * (80 << 20), 1)).decode()
    return Case(database(DOCUMENTS, "base64" + packed), UNPACKED, ["--max-unpacked-bytes=64M"])


def case_database_of_very_many_boards():
    return Case(database(DOCUMENTS, *['["DOCTYPE","PCB"]'] * 30_000), "--board")


def case_very_many_variants_of_a_long_chain_of_groups():
    count = 10_000
    groups = "".join(
        log("COMPONENT_GROUP", f"g{n}", ("META", "META", {"parent": f"g{(n + 1) % count}"}),
            ("GROUP_INDEX", f"v{n}", {})) + log("VARIANT", f"v{n}") for n in range(count))
    return Case({"a.epru": log("PCB", "p") + groups}, GEOMETRY)


def case_pour_with_the_finest_grid():
    return Case(standard("TRACK~1~10~~0 0 4000 0 4000 4000 0 4000 0 0",
                         "COPPERAREA~1~1~GND~M0 0L4000 0 4000 4000 0 4000Z~1~grid~g~spoke~yes~~0~~1"
                         "~0.0001~0.0001"), flags=["--include-tracks"])
