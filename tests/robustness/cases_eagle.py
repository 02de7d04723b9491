from cases import (DEEP, GEOMETRY, LONG_TEXT, OUT_OF_MEMORY, SECRET, UNPACKED, Case, repeated,
                   understated, zip_bomb, zipped)

ELEMENT = "<element name='R#' library='l' package='p' x='0' y='0'/>"
WIRE = "<wire x1='0' y1='0' x2='1' y2='#' width='1' layer='21'/>"


def board(plain="", package="", elements="", rest="", doctype=""):
    return {"a.brd": f"<?xml version='1.0'?>{doctype}<eagle version='6.0'><drawing><board>"
                     f"<plain>{plain}</plain><libraries><library name='l'><packages>"
                     f"<package name='p'>{package}</package></packages></library></libraries>"
                     f"<elements>{elements}</elements>{rest}</board></drawing></eagle>"}


def text(content, layer=21):
    return f"<text x='0' y='0' size='1' layer='{layer}'>{content}</text>"


def valued(value):
    """Unlike text, which is drawn as strokes, a value comes out as it is spelled."""
    return f"<element name='R1' library='l' package='p' value='{value}' x='0' y='0'/>"


def case_package_placed_very_often():
    return Case(board(package=repeated(WIRE, 3000), elements=repeated(ELEMENT)), GEOMETRY,
                place=r"a.brd:1:\d+:")


def case_huge_circles_of_the_outline_placed_very_often():
    circles = repeated("<circle x='#' y='0' radius='9000' width='1' layer='20'/>", 300)
    elements = repeated(ELEMENT.replace("y='0'", "y='#'"), 1000)
    return Case(board(package=circles, elements=elements))


def case_huge_arcs():
    corners = repeated("<vertex x='#' y='0' curve='359.9'/>")
    return Case(board(f"<polygon width='1' layer='21'>{corners}</polygon>"), GEOMETRY)


def case_deep_nesting():
    return Case(board("<a>" * DEEP + "</a>" * DEEP))


def case_entities_that_multiply():
    entities = "".join(f"<!ENTITY e{n} '{f'&e{n + 1};' * 10}'>" for n in range(20))
    doctype = f"<!DOCTYPE eagle [{entities}]>"
    return Case(board(elements=valued("&e0;"), doctype=doctype), shown="&e0;")


def case_entity_that_names_a_file():
    doctype = "<!DOCTYPE eagle SYSTEM 'private.txt' [<!ENTITY e SYSTEM 'private.txt'>]>"
    files = board(elements=valued("&e;"), doctype=doctype) | {"private.txt": SECRET}
    return Case(files, secret=SECRET)


def case_attribute_that_refers_to_itself():
    attributes = "<attributes><attribute name='A' value='>A'/></attributes>"
    return Case(board(text(">A"), rest=attributes), shown=">A")


def case_long_text():
    return Case(board(text(LONG_TEXT)), GEOMETRY)


def case_long_value_in_hidden_labels():
    element = ELEMENT.replace("/>", f" smashed='yes' value='{LONG_TEXT}'/>")
    return Case(board(package=text(">VALUE") * 30_000, elements=element), GEOMETRY)


def case_long_blank_value_in_many_labels():
    element = ELEMENT.replace("/>", f" value='{' ' * 1_000_000}'/>")
    return Case(board(package=text(">VALUE") * 30_000, elements=element), GEOMETRY)


def case_long_value_of_a_variant_in_many_labels():
    element = ELEMENT.replace("/>", f" value='1'><variant name='V' value='{LONG_TEXT}'/></element>")
    variants = "<variantdefs><variantdef name='V' current='yes'/></variantdefs>"
    return Case(board(package=text(">VALUE") * 3000, elements=element, rest=variants), GEOMETRY)


def case_long_value_of_a_chosen_variant_in_many_labels():
    case = case_long_value_of_a_variant_in_many_labels()
    return Case({"a.brd": case.files["a.brd"].replace("current", "x")}, GEOMETRY, ["--variant=V"])


def case_very_many_variants_of_very_many_parts():
    element = ELEMENT.replace("/>", "><variant name='V0'/></element>")
    variants = "<variantdefs>" + repeated("<variantdef name='V#'/>") + "</variantdefs>"
    return Case(board(elements=repeated(element, 10_000), rest=variants), GEOMETRY)


def case_very_many_attributes_of_one_tag():
    attributes = repeated(" a#=''")
    element = f"<element{attributes} name='R' library='l' package='p' x='0' y='0'/>"
    return Case(board(package=text("A") * 30_000, elements=element))


def case_very_many_layers_nets_and_fields():
    element = ELEMENT.replace("/>", ">" + repeated("<attribute name='F#' value='v'/>"))
    signals = "<signals>" + repeated("<signal name='N#'/>") + "</signals>"
    return Case(board(repeated(WIRE.replace("21", "#")), "", element + "</element>", signals))


def case_very_many_pads_and_polygons():
    pads = repeated("<smd name='#' x='9' y='#' dx='1' dy='1' layer='1'/>", 20_000)
    polygons = "<polygon width='1' layer='1'><vertex x='0' y='0'/></polygon>" * 20_000
    return Case(board(package=pads + polygons, elements=ELEMENT), GEOMETRY)


def case_zip_bomb():
    return Case({"a.fbrd": zip_bomb("a.brd")}, UNPACKED)


def case_zip_bomb_that_understates_its_size():
    return Case({"a.fbrd": understated(zip_bomb("a.brd"))}, "larger than the zip says")


def case_zip_of_more_tags_than_fit_in_memory():
    return Case({"a.fbrd": zipped(board("<a/>" * 25_000_000))}, OUT_OF_MEMORY)


def case_zip_of_very_many_members():
    return Case({"a.fbrd": zipped({f"{n}.txt": "" for n in range(30_000)} | board())})
