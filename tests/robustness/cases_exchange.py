"""ODB++ jobs and IPC-2581 exports."""

from cases import DEEP, GEOMETRY, NESTING, SECRET, Case, repeated, zipped

MATRIX = ("STEP {\nNAME=a\n}\nLAYER {\nROW=1\nTYPE=SIGNAL\nNAME=top\n}\n"
          "LAYER {\nROW=2\nTYPE=DRILL\nNAME=drill\n}\n")


def job(features, more=None):
    files = {"matrix/matrix": MATRIX, "steps/a/layers/top/features": features}
    return {"a.zip": zipped(files | (more or {}))}


def document(step, content="", prologue=""):
    return {"a.xml": f'{prologue}<IPC-2581><Content>{content}</Content><Ecad><CadData>'
                     '<Layer name="T" layerFunction="SIGNAL" side="TOP"/>'
                     f'<Step name="a">{step}</Step></CadData></Ecad></IPC-2581>'}


def on_top(features):
    return f'<LayerFeature layerRef="T"><Set>{features}</Set></LayerFeature>'


def case_symbol_that_contains_itself():
    flash = "$0 loop\nP 0 0 0 P 0 0\n"
    return Case(job(flash, {"symbols/loop/features": flash}), "contains itself",
                place=r"a.zip\(symbols/loop/features\):2")


def case_symbols_nested_deeply():
    symbols = {f"symbols/n{n}/features": f"$0 n{n + 1}\nP 0 0 0 P 0 0\n" for n in range(1000)}
    return Case(job("$0 n0\nP 0 0 0 P 0 0\n", symbols), NESTING)


def case_symbols_that_multiply():
    symbols = {f"symbols/n{n}/features": f"$0 {f'n{n + 1}' if n < 20 else 'r1'}\n"
               + repeated("P # 0 0 P 0 0\n", 10) for n in range(21)}
    return Case(job("$0 n0\nP 0 0 0 P 0 0\n", symbols), GEOMETRY)


def case_symbol_named_as_a_path():
    return Case(job("$0 ../../hidden\nP 0 0 0 P 0 0\n") | {"hidden/features": SECRET},
                secret=SECRET)


def case_very_many_holes_and_pads_at_one_place():
    flashes = "$0 r10\n" + "P 1 1 0 P 0 0\n" * 20_000
    return Case(job(flashes, {"steps/a/layers/drill/features": flashes}))


def case_huge_arcs_in_a_surface():
    return Case(job("S P 0\nOB 0 0 I\n" + repeated("OC 0 0 9000 # Y\n") + "OE\nSE\n"), GEOMETRY)


def case_step_that_repeats_itself():
    return Case(job("", {"steps/a/stephdr": "STEP-REPEAT {\nNAME=a\n}\n"}), "contains itself")


def case_panel_of_endless_copies():
    step = '<StepRepeat stepRef="b" x="0" y="0" nx="1e15" ny="1e15"/></Step><Step name="b">'
    return Case(document(step), GEOMETRY, flags=["--board", "a"])


def case_deep_xml():
    return Case(document("<UserSpecial>" * DEEP + "</UserSpecial>" * DEEP), NESTING,
                place=r"a.xml:1:")


def case_entities():
    prologue = '<!DOCTYPE a [<!ENTITY e SYSTEM "secret.txt">]>'
    return Case(document("&e;", prologue=prologue) | {"secret.txt": SECRET}, "XML entity",
                secret=SECRET)


def case_dictionary_shapes_that_multiply():
    entries = '<EntryUser id="0"><Circle diameter="1"/></EntryUser>' + "".join(
        f'<EntryUser id="{n + 1}"><UserSpecial>' + f'<UserPrimitiveRef id="{n}"/>' * 10
        + "</UserSpecial></EntryUser>" for n in range(20))
    return Case(document("", f"<DictionaryUser>{entries}</DictionaryUser>"), GEOMETRY)


def case_heavy_shape_at_very_many_places():
    lines = repeated('<Line startX="#" startY="0" endX="0" endY="1"/>', 3000)
    places = repeated('<Location x="#" y="0"/>')
    features = f"<Features>{places}<UserSpecial>{lines}</UserSpecial></Features>"
    return Case(document(on_top(features)), GEOMETRY)


def case_heavy_package_used_very_often():
    pins = repeated('<Pin number="#"><Location x="#" y="0"/><Circle diameter="1"/></Pin>', 3000)
    parts = repeated('<Component refDes="U#" packageRef="P" layerRef="T"/>')
    return Case(document(f'<Package name="P">{pins}</Package>{parts}'), GEOMETRY)
