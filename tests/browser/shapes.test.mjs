// Each expected pixel follows from the KiCad file's own geometry.
import assert from "node:assert/strict";
import { convert, pageTest } from "./harness.mjs";
import { assertNear, View } from "./pixels.mjs";
import { boardWithUnfilledZone, line, testBoard, text } from "./test_board.mjs";

async function frontOf(user, content, flags = []) {
  const board = testBoard({ parts: [], items: [], ...content });
  await user.open(convert({ board, flags: ["--layer-view", "F", ...flags] }));
  return View.of(user.page);
}

const pads = `
  (pad "1" smd oval (at 12 12) (size 16 8) (layers "F.Cu"))
  (pad "2" smd roundrect (at 32 12) (size 12 12) (roundrect_rratio 0.4) (layers "F.Cu"))
  (pad "3" smd roundrect (at 50 12) (size 12 12) (roundrect_rratio 0) (chamfer_ratio 0.4)
    (chamfer top_right) (layers "F.Cu"))
  (pad "4" smd rect (at 75 14 30) (size 20 3) (layers "F.Cu"))
  (pad "5" thru_hole rect (at 15 42 90) (size 16 12) (drill oval 8 2 (offset 3 0)) (layers "*.Cu"))
  (pad "7" smd rect (at 80 42 270) (size 20 4) (layers "F.Cu"))
  (pad "6" smd custom (at 50 42 90) (size 2 2) (layers "F.Cu") (options (anchor circle))
    (primitives (gr_poly (pts (xy 0 0) (xy 12 0) (xy 12 8)) (width 0) (fill yes))))`;
const padPoints = [
  [5, 12, "pad"],
  [4.6, 8.6, "board"],
  [32, 6.6, "pad"],
  [26.5, 6.5, "board"],
  [45, 7, "pad"],
  [55, 17, "pad"],
  [55, 7, "board"],
  [82, 10, "pad"],
  [82, 18, "board"],
  [15, 45, "hole"],
  [18, 42, "pad"],
  [15, 32, "pad"],
  [15, 48, "board"],
  [54, 32, "pad"],
  [46, 32, "board"],
  [80, 50, "pad"],
  [88, 42, "board"],
];
const padParts = [{ reference: "U1", value: "Pads", at: [0, 0], pads }];

pageTest("draws every form of pad", async (user) => {
  await (await frontOf(user, { parts: padParts })).expect(...padPoints);
});

pageTest("draws a board in mils alike, and labels it so", async (user, page) => {
  const front = await frontOf(user, { parts: padParts }, ["--units", "mil"]);
  await front.expect(...padPoints);
  await page.mouse.move(...front.at(12, 12));
  assert.match(await page.getByRole("tooltip").innerText(), /629\.9 × 315 mil/);
});

pageTest("draws arcs, circles, curves, polygons and cut-outs", async (user) => {
  const silk = `(stroke (width 1)) (layer "F.SilkS")`;
  const items = [
    `(gr_arc (start 5 15) (mid 15 5) (end 25 15) ${silk})`,
    `(gr_circle (center 40 15) (end 48 15) (fill none) ${silk})`,
    `(gr_circle (center 60 15) (end 65 15) (fill solid) ${silk})`,
    `(gr_curve (pts (xy 70 25) (xy 70 5) (xy 90 5) (xy 90 25)) ${silk})`,
    `(gr_poly (pts (xy 5 35) (xy 25 35) (xy 5 55)) (fill solid) ${silk})`,
    `(arc (start 35 40) (mid 45 50) (end 55 40) (width 1) (layer "F.Cu") (net 3))`,
    `(gr_circle (center 80 45) (end 86 45) (stroke (width 0.1)) (layer "Edge.Cuts"))`,
  ];
  const front = await frontOf(user, { items });
  await front.expect(
    [15, 5, "silk"],
    [15, 25, "board"],
    [48, 15, "silk"],
    [40, 15, "board"],
    [60, 15, "silk"],
    [80, 10, "silk"],
    [10, 40, "silk"],
    [22, 52, "board"],
    [45, 50, "track"],
    [45, 30, "board"],
    [80, 45, "backdrop"],
  );
});

pageTest(
  "draws each of many neighbouring pads in its own form, with its own net",
  async (user, page) => {
    const pad = (number, x, y, form, more = "") =>
      `(pad "${number}" ${form} (at ${x} ${y}) ${more} (net ${(number % 3) + 1}))`;
    const front = '(layers "F.Cu")';
    const row = [
      pad(1, 10, 10, "smd rect", `(size 8 8) ${front}`),
      pad(2, 20, 10, "smd circle", `(size 8 8) ${front}`),
      pad(3, 30, 10, "smd circle", `(size 4 4) ${front}`),
      pad(4, 40, 10, "smd circle", '(size 4 4) (layers "B.Cu")'),
      pad(5, 50, 10, "smd rect", `(size 8 2) ${front}`),
      pad(6, 60, "10 90", "smd rect", `(size 8 2) ${front}`),
      pad(7, 70, 10, "thru_hole circle", '(size 8 8) (drill 1) (layers "*.Cu")'),
      pad(8, 80, 10, "thru_hole circle", '(size 8 8) (drill 6) (layers "*.Cu")'),
    ];
    const places = Array.from({ length: 300 }, (_, i) => [
      5 + 3 * (i % 30),
      25 + 3 * Math.floor(i / 30),
    ]);
    const grid = places.map(([x, y], i) => pad(9 + i, x, y, "smd rect", `(size 2 2) ${front}`));
    const parts = [
      { reference: "U1", value: "Grid", at: [0, 0], pads: [...row, ...grid].join("") },
    ];
    const view = await frontOf(user, { parts });
    await view.expect(
      [13.5, 13.5, "pad"],
      [23.5, 13.5, "board"],
      [23, 10, "pad"],
      [33, 10, "board"],
      [40, 10, "board"],
      [53, 10, "pad"],
      [63, 10, "board"],
      [60, 13, "pad"],
      [72, 10, "pad"],
      [82, 10, "hole"],
      ...places.map((place) => [...place, "pad"]),
    );
    const pads = await page.evaluate("pcbdata.footprints[0].pads.slice(8)");
    assert.deepEqual(
      pads.map(({ pos, net }) => [pos, net]),
      places.map((place, i) => [place, ["GND", "+5V", "SIG"][i % 3]]),
    );
  },
);

pageTest("draws silkscreen grey wherever it is off the board", async (user) => {
  const items = [
    `(gr_poly (pts (xy 40 10) (xy 80 30) (xy 40 50)) (stroke (width 0.05)) (layer "Edge.Cuts"))`,
    line("F.SilkS", [5, 5], [20, 5]),
    line("F.SilkS", [90, 20], [101.5, 20]),
    line("F.SilkS", [30, 25], [50, 25]),
    line("F.SilkS", [45, 32], [55, 32]),
    line("F.SilkS", [65, 10], [65, 28]),
    `(gr_circle (center 44 40) (end 46 40) (fill solid) (layer "F.SilkS"))`,
  ];
  const front = await frontOf(user, { items });
  await front.expect(
    [10, 5, "silk"],
    [95, 20, "silk"],
    [101, 20, "offBoard"],
    [35, 25, "silk"],
    [45, 25, "offBoard"],
    [50, 32, "offBoard"],
    [65, 15, "silk"],
    [65, 26, "offBoard"],
    [44, 40, "offBoard"],
  );
});

pageTest("draws text that reads from its own side, in any script", async (user, page) => {
  const items = [text("L", [50, 30], 20), text("L", [50, 30], 20, "B.SilkS")];
  await user.open(convert({ board: testBoard({ parts: [], items }) }));
  for (const side of ["F", "B"]) {
    const view = await View.of(page, side);
    const picture = await view.picture();
    const { left, top, right, bottom, height } = picture.find("silk");
    assertNear(height, (20.8 * view.board.height) / 60, 3);
    assert.equal(picture.colourAt([left + 1, top + 4]), "silk");
    assert.equal(picture.colourAt([right - 4, bottom - 2]), "silk");
    assert.equal(picture.colourAt([right - 4, top + 4]), "board");
  }

  // A black square is not in our font, whose stand-in for it would be hollow.
  const front = await frontOf(user, { items: [text("■\t\t", [70, 30], 10)] });
  const square = (await front.picture()).find("silk");
  assert.ok(square.count > 500 && square.count > 0.9 * square.width * square.height);
});

pageTest("shows an unfilled zone as a boundary only", async (user, page) => {
  await user.open(
    convert({ board: boardWithUnfilledZone, name: "pour.brd", flags: ["--no-fill-pours"] }),
  );
  const front = await View.of(page);
  await front.expect([50, 35, "board"]);
  const boundary = (await front.picture()).find("track", 30);
  assertNear(boundary.left, front.at(20, 20)[0], 3);
  assertNear(boundary.bottom, front.at(80, 50)[1], 3);
});

pageTest("lights every copy of a repeated reference", async (user) => {
  const parts = [10, 50].map((x) => ({ reference: "R1", value: "1k", at: [x, 30] }));
  const front = await frontOf(user, { parts });
  await user.cell("R1\u00a0×2").click();
  await front.expect([12, 30, "selected"], [52, 30, "selected"]);
});

pageTest("keeps every piece of tracks that join, branch and loop", async (user, page) => {
  const piece = (start, end, width = 1, net = "SIG") => ({ start, end, width, net });
  const tooth = (i) => [5 + 2 * i, i % 2 ? 8 : 5];
  const pieces = [
    ...Array.from({ length: 45 }, (_, i) => piece(tooth(i + (i % 2)), tooth(i + 1 - (i % 2)))),
    piece(tooth(10), [25, 25]),
    piece([25, 25], [45, 25], 5),
    piece([45, 25], [65, 25], 5, "GND"),
    piece([10, 40], [30, 40]),
    piece([30, 55], [30, 40]),
    piece([30, 55], [10, 40]),
    piece([60, 50], [60, 50], 4),
  ];
  const items = pieces.map(
    ({ start, end, width, net }) =>
      `(segment (start ${start.join(" ")}) (end ${end.join(" ")}) (width ${width}) (layer "F.Cu")
        (net ${net === "SIG" ? 3 : 1}))`,
  );
  const front = await frontOf(user, { items });
  await front.expect([25, 18, "track"], [27, 18, "board"], [55, 26.5, "track"], [60, 50, "track"]);
  const undirected = (all) =>
    all.map(({ start, end, width, net }) => [[start, end].sort(), width, net].join()).sort();
  assert.deepEqual(undirected(await page.evaluate("pcbdata.tracks.F")), undirected(pieces));
});

pageTest("lights a part's own copper with it", async (user) => {
  const content = `(fp_line (start 0 10) (end 20 10) (stroke (width 3)) (layer "F.Cu"))`;
  const parts = [{ reference: "AE1", value: "Antenna", at: [30, 20], content }];
  const front = await frontOf(user, { parts });
  await front.expect([40, 30, "track"]);
  await user.cell("AE1").click();
  await front.expect([40, 30, "selected"]);
});
