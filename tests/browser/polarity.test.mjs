import assert from "node:assert/strict";
import { convert, pageTest } from "./harness.mjs";
import { View } from "./pixels.mjs";
import { testBoard } from "./test_board.mjs";

const equal = assert.deepEqual;
const pageOf = (parts) => convert({ board: testBoard({ parts, items: [] }) });

/** Collects the texts that are painted on the board. */
const watchPainting = (page) =>
  page.addInitScript(() => {
    const { fillText } = OffscreenCanvasRenderingContext2D.prototype;
    window.painted = new Set();
    OffscreenCanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
      window.painted.add(text);
      fillText.call(this, text, ...place);
    };
  });

const diodes = [
  // Eagle's first pin is the anode, and KiCad's the cathode.
  { reference: "D1", value: "red", at: [20, 10], numbers: ["A", "C"], nets: ["+5V", "SIG"] },
  { reference: "D2", value: "green", at: [20, 30], functions: ["K", "A"], nets: ["GND"] },
  { reference: "D3", value: "blue", at: [20, 50] },
];

pageTest("outlines and names a diode's cathode, whichever pad is first", async (user, page) => {
  await watchPainting(page);
  await user.open(pageOf(diodes));
  const front = await View.of(page);
  const marksOf = async (reference) => {
    await page.evaluate(() => window.painted.clear());
    await user.cell(reference).click();
    const picture = await front.picture();
    const texts = await page.evaluate(() => [...window.painted].sort());
    return { texts, polarity: picture.find("polarity", 25), pin1: picture.find("pin1", 25) };
  };
  const outlinedEnds = async (y) => {
    const picture = await front.picture();
    return [16.5, 23.5].map((x) => picture.near(front.at(x, y), "polarity"));
  };
  const [middle] = front.at(20, 0);

  const eagle = await marksOf("D1");
  equal([eagle.texts, eagle.pin1.count], [["A", "C", "D1"], 0]);
  equal(await outlinedEnds(10), [false, true]);
  const kicad = await marksOf("D2");
  equal([kicad.texts, kicad.pin1.count], [["A", "D2", "K"], 0]);
  equal(await outlinedEnds(30), [true, false]);
  const unnamed = await marksOf("D3");
  equal([unnamed.texts, unnamed.polarity.count], [["1", "D3"], 0]);
  assert.ok(unnamed.pin1.count > 0 && unnamed.pin1.right < middle);

  await user.press("Escape");
  await user.toggle("Settings", "Mark pin 1 or polarity on every part");
  equal(await outlinedEnds(10), [false, true]);
  equal(await outlinedEnds(30), [true, false]);
  equal(await outlinedEnds(50), [false, false]);
});

pageTest("says the polarity in words, and only where the design states it", async (user, page) => {
  const three = (...numbers) =>
    numbers
      .map((n, i) => `(pad "${n}" smd rect (at ${i} 0) (size 0.5 1) (layers "F.Cu"))`)
      .join("");
  const others = [
    { reference: "C1", value: "47u", numbers: ["+", "-"] },
    { reference: "C2", value: "100u", name: "CP_Elec_6.3x5.4" },
    { reference: "C3", value: "1u", name: "C_0805" },
    { reference: "D4", value: "TVS", functions: ["A1", "A2"] },
    { reference: "D5", value: "1N4148", functions: ["K2", "A2"] },
    { reference: "D6", value: "torn", numbers: ["A", "K"], functions: ["K", "A"] },
    { reference: "LED7", value: "red", numbers: ["C1", "A1"] },
    { reference: "LED8", value: "red", numbers: ["+", "-"] },
    { reference: "C4", value: "220u", name: "CAP-SMD_BD6.3-L6.6-W6.6-FD" },
    { reference: "BT1", value: "CR2032", pads: three("-", "+1", "+2") },
    { reference: "SW2", value: "Push", name: "SW_Tactile_SPST_Angled_PTS645" },
    { reference: "SW1", value: "Encoder", pads: three("A", "B", "C") },
    { reference: "JP1", value: "Link", numbers: ["A", "C"] },
  ];
  const parts = [...diodes, ...others.map((part, i) => ({ ...part, at: [60, 5 + 4 * i] }))];
  await user.open(pageOf(parts));
  const said = {};
  await user.press("a");
  for (const { length } = parts; Object.keys(said).length < length; await user.press("s")) {
    const names = Object.keys(await user.cardFacts()).filter((name) => /\(|^Pin/.test(name));
    const caution = (await page.locator(".caution").allTextContents()).join();
    const doubt = /which pad is (.*?)\./.exec(caution)?.[1];
    said[await page.locator(".card .reference").textContent()] = [
      ...names,
      ...(doubt ? [`${doubt}?`] : []),
    ];
  }
  equal(said, {
    D1: ["Cathode (C)", "Anode (A)"],
    D2: ["Cathode (K)", "Anode (A)"],
    D3: ["Pin 1", "the cathode?"],
    D4: ["Pin 1"],
    D5: ["Cathode (K2)", "Anode (A2)"],
    D6: ["Pin A", "the cathode?"],
    C1: ["Positive (+)", "Negative (-)"],
    C2: ["Pin 1", "positive?"],
    C3: ["Pin 1"],
    LED7: ["Cathode (C1)", "Anode (A1)"],
    LED8: ["Negative (-)", "Positive (+)"],
    C4: ["Pin 1", "positive?"],
    BT1: ["Positive (+1)", "Positive (+2)", "Negative (-)"],
    SW2: ["Pin 1"],
    SW1: ["Pin A"],
    JP1: ["Pin A"],
  });
});

pageTest(
  "gives a pad's function in its tip, and the dot's meaning in the guide",
  async (user, page) => {
    await user.open(pageOf(diodes));
    await page.mouse.move(...(await View.of(page)).at(18, 30));
    const tip = (await page.getByRole("tooltip").innerText()).replace(/\s+/g, " ");
    assert.match(tip, /^D2 green Pad 1 Function K, cathode Net GND/);

    await user.button("Save and export").click();
    await user.button("Print guide").click();
    const steps = page.locator(".guide article");
    equal(
      (await steps.allTextContents()).map((text) => /Dot: .*?\./.exec(text)[0]),
      ["Dot: Cathode (C).", "Dot: Cathode (K).", "Dot: Pin 1."],
    );
    const dotX = async (i) =>
      (await steps.nth(i).locator(".dots").getAttribute("d")).match(/[\d.]+/)[0];
    assert.ok(Number(await dotX(0)) > Number(await dotX(1)), "on the right pad, then on the left");
  },
);
