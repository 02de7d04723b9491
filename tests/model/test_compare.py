"""What --compare takes for a change, and what it does not."""

import json
import unittest

from boards import ComparingTest, board, part
from program import BLINKER, BOARD


def divider(dx=0, dy=0, **replaced):
    """Four parts. Those named as keywords are replaced, or left out for None."""
    parts = {"R1": part("R1", 10 + dx, 10 + dy, ["IN", "MID"]),
             "R2": part("R2", 20 + dx, 10 + dy, ["MID", "GND"]),
             "C1": part("C1", 30 + dx, 20 + dy, ["MID", "GND"], value="100n"),
             "J1": part("J1", 5 + dx, 30 + dy, ["IN", "GND", "MID"], footprint="Header")}
    return [each for each in (parts | replaced).values() if each]


def changed(reference, /, **keys):
    return board([each | keys if each["reference"] == reference else each for each in divider()])


def rewired(**nets):
    parts = divider()
    for each in parts:
        for pad, net in zip(each["pads"], nets.get(each["reference"], [])):
            pad["net"] = net
    return board(parts)


OLD = board(divider())


class Parts(ComparingTest):
    def test_each_kind(self):
        for new, expected, rework in [
            (board(divider(R9=part("R9", 50, 5))), "R9 added", True),
            (board(divider(R9=part("R9", 50, 5, fitted=False))), "R9 added", False),
            (board(divider(C1=None)), "C1 removed", True),
            (board(divider(R1=part("R1", 10.1, 10, ["IN", "MID"]))), "R1 moved", True),
            (board(divider(R1=part("R1", 10, 10, ["IN", "MID"], 180))), "R1 turned", True),
            (changed("R1", side="back"), "R1 flipped", True),
            (changed("R1", value="4k7"), "R1 value", True),
            (changed("C1", value="0.1uF"), "C1 value", False),
            (changed("R1", footprint="R_0603"), "R1 footprint", False),
            (changed("J1", pads=part("", 5, 30, ["IN", "GND"])["pads"]), "J1 footprint", False),
            (changed("R1", fitted=False), "R1 fitting", True),
            (changed("R1", in_bom=False), "R1 fitting", False),
            (changed("R1", fields={"Note": "hot", "Other": "~"}), "R1 fields", False),
            (changed("R1", fields={"DNP": "yes"}), "R1 fields", True),
            (changed("R1", fields={"MPN": "A"}), "R1 fields", False),
            (changed("R1", reference="R7"), "R7 renumbered", False),
        ]:
            with self.subTest(expected):
                found = self.changes(OLD, new, says="")["parts"]
                self.assertEqual([(" ".join([each["reference"], *each["changes"]]), each["rework"])
                                  for each in found], [(expected, rework)])

    def test_another_part_number_needs_rework(self):
        old, new = (changed("R1", fields={"MPN": number}) for number in "AB")
        self.assertTrue(self.changes(old, new)["parts"][0]["rework"])

    def test_order_and_rounding_are_no_change(self):
        new = board(divider(R1=part("R1", 10.001, 10, ["IN", "MID"], 360))[::-1])
        new["parts"][0]["pads"].reverse()
        self.assertFalse(self.changes(OLD, new)["changed"])

    def test_an_identifier_outweighs_a_reference(self):
        old = board([part("R1", 10, 10, id="a"), part("R2", 20, 10, id="b", value="1k")])
        new = board([part("R2", 10, 12, id="a"), part("R1", 20, 10, id="b", value="1k")])
        self.assertEqual(self.kinds(old, new), ["R1 renumbered", "R2 renumbered moved"])

    def test_identifiers_that_were_dealt_anew_change_nothing(self):
        old = board([each | {"id": str(n)} for n, each in enumerate(divider())])
        new = board([each | {"id": str(3 - n)} for n, each in enumerate(divider())])
        self.assertEqual(self.kinds(old, new), [])

    def test_renumbering_without_identifiers(self):
        new = board(divider(R1=part("R2", 10, 10, ["IN", "MID"], value="10K0"),
                            R2=part("R1", 20, 10, ["MID", "GND"]),
                            C1=part("C5", 33, 20, ["MID", "GND"], value="100n")))
        self.assertEqual(self.kinds(OLD, new),
                         ["C5 renumbered moved", "R1 renumbered", "R2 renumbered value"])

    def test_a_panel(self):
        def panel(dx, copies):
            return [each | {"id": each["reference"]}
                    for n in copies for each in divider(dx, n / 10)]
        new = panel(7, range(100))[::-1]
        moved = next(n for n, each in enumerate(new) if each["position"] == [17, 15])
        new[moved] = part("R1", 17.5, 15, ["IN", "MID"], id="R1")
        found = self.changes(board(panel(0, range(100))), board(new, (7, 0)))["parts"]
        self.assertEqual([(each["changes"], each["before"]["position"]) for each in found],
                         [(["moved"], [17, 15])])


class Nets(ComparingTest):
    def pads(self, new):
        return [f"{each['reference']}.{pad['number']} {pad['before']}>{pad['after']}"
                for each in self.changes(OLD, new)["parts"] for pad in each["pads"]]

    def test_renamed_nets_change_no_part(self):
        swapped = json.dumps(OLD).replace("GND", "0V").replace("MID", "GND")
        found = self.changes(OLD, json.loads(swapped))
        self.assertEqual(found["parts"], [])
        self.assertEqual(found["renamed_nets"],
                         [{"before": "GND", "after": "0V"}, {"before": "MID", "after": "GND"}])

    def test_only_the_pads_that_went_elsewhere(self):
        self.assertEqual(self.pads(rewired(C1=["GND", "MID"])), ["C1.1 MID>GND", "C1.2 GND>MID"])
        self.assertEqual(self.pads(rewired(C1=["", "GND"])), ["C1.1 MID>"])
        self.assertEqual(self.pads(rewired(C1=["NEW"], R2=["NEW"])),
                         ["C1.1 MID>NEW", "R2.1 MID>NEW"])
        self.assertEqual(self.pads(rewired(R1=["GND"], J1=["GND"])), ["J1.1 IN>GND", "R1.1 IN>GND"])

    def test_nets_that_are_dealt_out_anew_are_not_renamed(self):
        old = board([part("U1", 10, 10, ["A", "B", "C"]), part("U2", 20, 10, ["A", "B", "C"])])
        new = board([part("U1", 10, 10, ["B", "C", "A"]), part("U2", 20, 10, ["C", "A", "B"])])
        found = self.changes(old, new)
        self.assertEqual(found["renamed_nets"], [])
        self.assertEqual([len(each["pads"]) for each in found["parts"]], [3, 3])

    def test_a_reconnection_shows_through_a_rename(self):
        new = json.dumps(rewired(C1=["IN"])).replace("MID", "TAP")
        self.assertEqual(self.pads(json.loads(new)), ["C1.1 MID>IN"])

    def test_the_name_of_a_lone_pads_net_does_not_count(self):
        old = board(divider(U1=part("U1", 50, 5, ["", "GND"])))
        new = board(divider(U1=part("U1", 50, 5, ["unconnected-(U1-Pad1)", "GND"])))
        self.assertFalse(self.changes(old, new)["changed"])

    def test_a_revision_without_nets(self):
        bare = rewired(**{each["reference"]: [""] * 3 for each in divider()})
        self.assertEqual(self.kinds(bare, OLD, says="connections are not compared"), [])


class Frames(ComparingTest):
    def test_a_moved_origin(self):
        new = board(divider(100, -7, R1=part("R1", 111, 3, ["IN", "MID"])), (100, -7))
        found = self.changes(OLD, new)
        self.assertEqual(found["alignment"], {"angle": 0, "shift": [100, -7]})
        self.assertEqual([each["reference"] for each in found["parts"]], ["R1"])
        self.assertEqual(found["artwork"], [])

    def test_parts_that_all_move_within_the_outline_have_moved(self):
        self.assertEqual(self.kinds(OLD, board(divider(3))),
                         ["C1 moved", "J1 moved", "R1 moved", "R2 moved"])

    def test_an_outline_that_moves_alone_has_changed(self):
        found = self.changes(OLD, board(divider(), (1, 0)))
        self.assertEqual(found["parts"], [])
        self.assertEqual(found["artwork"], [{"what": "outline", "added": 1, "removed": 1}])

    def test_other_transforms_change_nothing_wherever_their_flags_stand(self):
        flags = ["--rotate", "33", "--origin", "board", "--units", "inch", "--dnp-field", "MPN"]
        for words in ([*flags, "--compare", BOARD], ["--compare", BOARD, *flags]):
            self.assertIn("\nNo changes.\n", self.call(BOARD, *words, "-w", "changes"))

    def test_both_sides_get_the_variant(self):
        def lite(value):
            return board(divider(), variants=[{"name": "Lite", "changes": [
                {"part": 0, "fitted": False}, {"part": 1, "value": value}]}])
        self.assertEqual(self.kinds(lite("1k"), lite("2k")), [])
        self.assertEqual(self.kinds(lite("1k"), lite("2k"), "--variant", "Lite"), ["R2 value"])
        self.assertEqual(self.kinds(OLD, lite("10k"), "--variant", "Lite", says="unlike-revisions"),
                         ["R1 fitting"])

    def test_between_formats_the_pads_tell_the_place(self):
        old = board(divider(), metadata={"format": "eagle"})
        for each in old["parts"]:
            each.update(position=[each["position"][0] + 0.5, each["position"][1]], angle=90)
        self.assertEqual(self.kinds(old, OLD), [])
        turned = board(divider(R1=part("R1", 11, 10, ["IN", "MID"], 180)))
        self.assertEqual(self.kinds(old, turned), ["R1 turned"])

    def test_an_export_s_names_and_missing_holes_need_no_rework(self):
        old = board(divider(), metadata={"format": "kicad"})
        old["parts"][0]["footprint"] = "R_0402_1005Metric"
        old["parts"][3]["pads"].append({"position": [9, 35], "hole": {"plated": False}})
        found = self.changes(old, OLD)["parts"]
        self.assertEqual([(each["reference"], each["changes"], each["rework"]) for each in found],
                         [("R1", ["footprint"], False)])

    def test_copper(self):
        def tracks(*ends):
            return board(divider(), tracks=[
                {"type": "segment", "layer": "Top", "start": start, "end": end}
                for start, end in ends])
        found = self.changes(tracks(([1, 1], [2, 2]), ([5, 5], [6, 5])),
                             tracks(([5, 5], [7, 5]), ([2, 2], [1, 1]), ([8, 8], [9, 9])))
        self.assertEqual(found["artwork"], [{"what": "tracks", "added": 2, "removed": 1}])

    def test_the_report_says_that_inner_layers_are_left_out(self):
        old = board(divider())
        old["layers"].append({"name": "Plane", "role": "copper", "side": "inner"})
        self.assertIn("No changes.\n\nTracks and zones on inner layers are not compared.\n",
                      self.report(old, old | {"tracks": [{"type": "segment", "layer": "Plane"}]}))

    def test_a_native_file(self):
        self.put("old.kicad_pcb", BLINKER.replace('"NE555"', '"LM555"'))
        self.assertIn("| U1 | value LM555 → NE555 |",
                      self.call(BOARD, "--compare", "old.kicad_pcb", "-w", "changes", says=""))


if __name__ == "__main__":
    unittest.main()
