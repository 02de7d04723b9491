import assert from "node:assert/strict";
import { convert, pageTest, phone } from "./harness.mjs";
import { assertNear, View } from "./pixels.mjs";
import { line, testBoard, track } from "./test_board.mjs";

const equal = assert.deepEqual;

pageTest("draws both sides, the back mirrored, and switches layers", async (user, page) => {
  await user.open();
  const [front, back] = [await View.of(page), await View.of(page, "B")];
  await front.expect(
    [8, 10, "pad"],
    [10, 10, "board"],
    [32, 25, "board"],
    [8, 50, "hole"],
    [56, 10, "unfitted"],
    [40, 40, "track"],
    [40, 45, "board"],
    [40, 50, "board"],
    [85, 45, "zone"],
    [65, 22, "silk"],
    [65, 28, "board"],
    [22, 21, "board"],
  );
  await back.expect([32, 25, "pad"], [8, 10, "board"], [40, 50, "track"], [8, 50, "hole"]);
  assert.ok((await front.picture()).channelsAt(front.at(58, 10))[0] > 150, "R9 is crossed out");

  await user.inMenu("Layers", async () => {
    const layers = ["Pads", "Tracks", "Zones", "Silkscreen", "Fabrication", "Courtyards"];
    for (const layer of layers) await user.control(layer).click();
  });
  await front.expect(
    [8, 10, "board"],
    [40, 40, "board"],
    [85, 45, "board"],
    [65, 22, "board"],
    [65, 28, "fab"],
    [22, 21, "courtyard"],
  );

  await user.inMenu("Layers", async () => {
    for (const layer of ["Tracks", "In1.Cu", "Far side"]) await user.control(layer).click();
  });
  const picture = await front.picture();
  assertNear(picture.find("inner", 50).top, front.at(40, 44.25)[1], 2);
  assertNear(picture.find("far", 50).bottom, front.at(40, 50.75)[1], 2);
});

pageTest("hides references and values, and outlines skipped parts", async (user, page) => {
  const parts = [{ reference: "R1", value: "1k", at: [50, 20], labelled: true }];
  await user.open(
    convert({ board: testBoard({ parts, items: [] }), flags: ["--blacklist", "R1"] }),
  );
  const front = await View.of(page);
  const find = async (colour) => (await front.picture()).find(colour);
  assertNear((await find("silk")).top, front.at(50, 17)[1], 4);
  await user.toggle("Layers", "References");
  assertNear((await find("silk")).top, front.at(50, 27)[1], 4);
  await user.toggle("Layers", "Values");
  equal((await find("silk")).count, 0);
  await user.toggle("Layers", "Outline skipped parts");
  const outlined = await front.picture();
  const [x, y] = front.at(46.5, 20);
  assert.ok(
    [-1, 0, 1].some((step) => outlined.channelsAt([x + step, y])[2] > 180),
    "a white edge",
  );
});

pageTest("turns the back, follows the selection and fills the screen", async (user, page) => {
  await user.open(convert({ flags: ["--offset-back-rotation"] }));
  const back = await View.of(page, "B");
  await back.expect([100 - 32, 60 - 25, "pad"], [32, 25, "board"]);
  await user.toggle("Settings", "Zoom to each selection");
  await user.cell("C3").click();
  assert.ok((await back.picture()).find("selected").width > back.board.width / 6);
  await user.inMenu("Settings", async () => {
    await user.control("Full screen").click();
    await page.locator(":fullscreen").waitFor();
  });
});

pageTest("lights, marks and dims parts", async (user, page) => {
  await user.open();
  const front = await View.of(page);
  equal((await front.picture()).find("pin1", 25).count, 0);
  await user.control("Placed: R4").click();
  await front.expect([36, 10, "both"]);
  await user.cell("R1, R2, R10").click();
  await front.expect(
    [12, 10, "selected"],
    [87, 10, "selected"],
    [36, 11, "marked"],
    [48, 10, "pad"],
  );
  equal(await page.locator("tr.checked .references").textContent(), "R4");
  const pins = (await front.picture()).find("pin1", 25);
  assert.ok(pins.left < front.at(7, 10)[0]);
  assertNear(pins.right, front.at(84.5, 10)[0], 3);

  await user.press("d");
  const dimmed = await front.picture();
  equal(dimmed.colourAt(front.at(12, 10)), "selected");
  equal([dimmed.find("pad").count, dimmed.find("board").count], [0, 0]);
});

pageTest("follows a net through all layers, and colours it", async (user, page) => {
  await user.open();
  const front = await View.of(page);
  await page.mouse.click(...front.at(40, 40));
  await page.mouse.move(0, 0);
  await front.expect([40, 40, "selectedTrack"], [40, 45, "inner"], [40, 50, "far"]);
  await front.expect([12, 10, "selected"], [8, 10, "pad"]);
  equal(await page.locator(".caption > span").textContent(), "SIG 1 pad · F.Cu, In1.Cu, B.Cu");

  await user.button("Nets").click();
  await user.control("Colour of GND").fill("#102030");
  await user.press("Escape");
  await front.expect([85, 45, "16,32,48"]);
  await user.control("Colour of GND").click({ button: "right" });
  await user.press("Escape");
  await front.expect([85, 45, "zone"]);
});

pageTest("tells what is under the pointer, and picks it", async (user, page) => {
  await user.open();
  const front = await View.of(page);
  const pick = async (x, y) => {
    await page.mouse.click(...front.at(x, y));
    return (await page.locator(".caption:not([hidden]) b").allTextContents()).join();
  };
  await page.mouse.move(...front.at(12, 25));
  const tip = await page.getByRole("tooltip").innerText();
  equal(tip.replace(/\s+/g, " "), "C1 0,1uF Pad 2 Net GND Size 3 × 3 mm");

  equal([await pick(12, 25), await pick(12, 25)], ["C1", "GND"]);
  equal([await pick(22, 25), await pick(22, 25), await pick(22, 25)], ["C2", "SH1", "C2"]);
  equal(await pick(85, 10), "R2");
  equal(await user.selectedRows(), ["R1, R2, R10"]);
  equal(await pick(85, 45), "");
});

pageTest("walks from a part to a net and on to another part", async (user, page) => {
  const items = () => page.locator(".connections li").allInnerTexts();
  await user.open();
  const front = await View.of(page);
  await page.mouse.click(...front.at(8, 25));
  equal(await items(), ["1 +5V", "2 GND"]);
  await page.getByRole("link", { name: "+5V" }).click();
  equal(await items(), ["C1.1 0,1uF", "R1.1 10k"]);
  await front.expect([8, 10, "selected"], [12, 25, "pad"]);
  await page.getByRole("link", { name: "R1.1" }).click();
  equal([await items(), await user.selectedRows()], [["1 +5V", "2 SIG"], ["R1, R2, R10"]]);
  await user.button("R1 has 2 pins").click();
  assert.ok(await page.locator(".connections ul").isHidden());
  await user.press("Escape");
  assert.ok(await page.locator(".connections").isHidden());
});

pageTest("keeps ink off pads, and shows what openings in the mask bare", async (user, page) => {
  const items = [
    track("F.Cu", 40),
    line("F.SilkS", [2, 10], [16, 10]),
    line("F.SilkS", [35, 45], [45, 45]),
    `(gr_rect (start 38 35) (end 42 70) (stroke (width 0)) (fill solid) (layer "F.Mask"))`,
  ];
  await user.open(convert({ board: testBoard({ items }) }));
  const front = await View.of(page);
  await front.expect([4, 10, "silk"], [8, 10, "pad"], [36, 45, "silk"], [40, 45, "laminate"]);
  await front.expect([40, 40, "bareCopper"], [34, 40, "track"], [40, 62, "backdrop"]);
  await user.toggle("Layers", "Mask openings");
  await front.expect([40, 40, "track"], [40, 45, "silk"]);
});

pageTest("pans, zooms at the pointer, resets and turns, each side alone", async (user, page) => {
  await user.open();
  const [front, back] = [await View.of(page), await View.of(page, "B")];
  const silk = async () => (await front.picture()).find("silk");
  const home = await silk();
  await page.mouse.move(home.left, home.top);
  await page.mouse.wheel(0, -200);
  await page.locator('.pane[aria-busy="true"]').waitFor();
  const zoomed = await silk();
  assert.ok(zoomed.width > 1.5 * home.width);
  assertNear(zoomed.left, home.left, 2);

  await page.mouse.down();
  await page.mouse.move(home.left - 60, home.top + 30, { steps: 3 });
  await page.mouse.up();
  const panned = await silk();
  equal([panned.left, panned.top], [zoomed.left - 60, zoomed.top + 30]);
  equal((await back.picture()).find("board"), back.board);

  await page.mouse.click(home.left, home.top, { button: "right" });
  await page.mouse.move(0, 0);
  equal(await silk(), home);

  await user.press(...Array(6).fill("ArrowLeft"));
  const turned = await front.picture();
  const { left, top, width, height } = turned.find("board");
  assertNear(width / height, 0.6, 0.02);
  equal(turned.colourAt([left + 0.2 * width, top + 0.85 * height]), "zone", "it turns clockwise");
});

pageTest("opens at a linked part or net, zoomed to it", async (user, page) => {
  const file = convert();
  await user.open(file, "#ref=r2");
  const front = new View(page, "F");
  const [lit, pane] = [(await front.picture()).find("selected"), await front.pane.boundingBox()];
  equal(await user.selectedRows(), ["R1, R2, R10"]);
  assertNear(lit.left + lit.width / 2, pane.x + pane.width / 2, 4);
  assert.ok(lit.width > pane.width / 8);

  await user.open(file, "#net=+5V");
  await page.locator(".caption b", { hasText: "+5V" }).waitFor();
  await user.button("Copy a link to the selection").click();
  await page.getByText("Copied the link.").waitFor();
  assert.match(await page.evaluate(() => navigator.clipboard.readText()), /html#net=%2B5V$/);
  await user.open(file, "#ref=U99");
  await page.getByText("This board has no part U99.").waitFor();
});

pageTest("takes its defaults from flags, and rearranges itself", async (user, page) => {
  const flags = `--dark-mode --hide-pads --show-fabrication --hide-silkscreen --layer-view F
    --bom-view top-bottom --checkboxes One --no-compression --exclude-nets --exclude-tracks`;
  await user.open(convert({ flags: flags.split(/\s+/) }));
  const front = await View.of(page);
  const list = page.locator(".list-panel");
  await front.expect([8, 10, "board"], [65, 28, "fab"], [65, 22, "board"], [40, 40, "board"]);
  assert.ok((await front.picture()).channelsAt(front.at(-5, 30))[0] < 40, "the page is dark");
  equal([(await user.headers())[0], await user.button("Nets").count()], ["One", 0]);
  assert.ok(await new View(page, "B").pane.isHidden());
  assert.ok((await list.boundingBox()).y < front.board.top);

  await user.press("Alt+x");
  const { width } = await list.boundingBox();
  await page.mouse.move(width, 400);
  await page.mouse.down();
  await page.mouse.move(900, 400, { steps: 2 });
  await page.mouse.up();
  await page.evaluate(() => new Promise(requestAnimationFrame));
  const refitted = (await front.picture()).find("board");
  assert.ok(refitted.left > 900 && refitted.right < 1300 && refitted.width > 300);

  await user.press("Alt+z");
  assert.ok(await front.pane.isHidden());
  await user.button("Title block").click();
  assert.ok(await page.locator("h1").isHidden());
});

pageTest(
  "works by touch on a phone",
  async (user, page) => {
    await user.open(convert({ flags: ["--layer-view", "F"] }));
    const front = await View.of(page);
    const overflows = (e) => e.scrollWidth > e.clientWidth;
    for (const part of [".page", ".table-scroller"]) {
      equal(await page.locator(part).evaluate(overflows), false);
    }
    equal(await page.locator(".scene canvas").first().getAttribute("width"), "780");

    const session = await page.context().newCDPSession(page);
    const touch = (type, ...xs) => {
      const touchPoints = xs.map((x, id) => ({ id, x, y: front.at(50, 30)[1] }));
      return session.send("Input.dispatchTouchEvent", { type, touchPoints });
    };
    const silkWidth = async () => (await front.picture()).find("silk").width;
    const home = await silkWidth();
    await touch("touchStart", 165, 225);
    await touch("touchMove", 135, 255);
    await touch("touchEnd");
    assertNear((await silkWidth()) / home, 2, 0.2);
    await Promise.all([touch("touchStart", 165, 225), touch("touchEnd")]);
    equal(await silkWidth(), home);

    await page.touchscreen.tap(...front.at(8, 25));
    assert.match(await page.getByRole("tooltip").innerText(), /C1.*Pad\s1.*\+5V/s);
    await user.control("Placed: C2").tap();
    equal(await user.ticked("Placed"), ["C2"]);
  },
  { device: phone },
);
