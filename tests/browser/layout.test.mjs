import assert from "node:assert/strict";
import { convert, pageTest, phone } from "./harness.mjs";
import { testBoard } from "./test_board.mjs";

const equal = assert.deepEqual;
const longValue = "MCP73831T-2ACI/OT";
const partNumber = "GRM188R71H104KA93D-TR/7";

/** Like a real board: long footprints, a large group, and one long value far down. */
function crowdedPage(...flags) {
  const chips = Array.from({ length: 60 }, (_, i) => ({
    reference: `C${i + 1}`,
    value: i % 5 === 0 ? "100n" : `${i}p`,
    name: "C_0603_1608Metric_Pad1.08x0.95mm_HandSolder",
    fields: { MPN: partNumber, Description: "A ceramic capacitor of class two, for general use" },
  }));
  const parts = [...chips, { reference: "U1", value: longValue }];
  const placed = parts.map((part, i) => ({ ...part, at: [6 + (i % 11) * 8, 6 + (i / 11) * 8] }));
  return convert({ board: testBoard({ parts: placed }), flags });
}

/** Runs in the page. */
function countInside(elements, frame) {
  const outer = document.querySelector(frame).getBoundingClientRect();
  return elements
    .map((element) => element.getBoundingClientRect())
    .filter((box) => box.width > 0 && box.top >= outer.top && box.bottom <= outer.bottom + 1)
    .filter((box) => box.left >= outer.left && box.right <= outer.right + 1).length;
}

const rowsInSight = (page) =>
  page.locator("td.quantity").evaluateAll(countInside, ".table-scroller");

/** Runs in the page. */
function linesOf(element) {
  const range = document.createRange();
  range.selectNodeContents(element);
  return new Set([...range.getClientRects()].map(({ top }) => Math.round(top))).size;
}

pageTest(
  "shows 16 rows on a laptop, in columns that stay put",
  async (user, page) => {
    await user.open(crowdedPage());
    assert.ok((await rowsInSight(page)) >= 16);
    const before = await page.locator("th.value").boundingBox();
    await user.press("ArrowUp");
    equal(await page.locator("tr[aria-current] .value").textContent(), longValue);
    equal(await page.locator("tr[aria-current] .value").evaluate(linesOf), 1);
    equal(await page.locator("th.value").boundingBox(), before);
  },
  { device: { viewport: { width: 1440, height: 860 } } },
);

pageTest(
  "shows 6 rows on a phone, and keeps the quantity and the locator in sight",
  async (user, page) => {
    await user.open(crowdedPage());
    assert.ok((await rowsInSight(page)) >= 6);

    await user.open(crowdedPage("--show-fields", "Value,Footprint,MPN,Description"));
    await page.locator(".overflowing").waitFor();
    assert.ok((await rowsInSight(page)) > 0);
    equal(await page.locator("tbody").getByText(partNumber).first().evaluate(linesOf), 1);

    await user.button("Assemble").tap();
    const essentials = page.locator(".card .locator, .card .value");
    equal(await essentials.evaluateAll(countInside, ".card"), 2);
    assert.ok((await page.locator(".card .locator").boundingBox()).width > 100);
  },
  { device: phone },
);

pageTest("writes a run of references by its ends, but exports each", async (user) => {
  const references = "D1 D2 D3 D4 D6 D7 D09 D10 D11 DA12 X-1 X-2 X-3".split(" ");
  const parts = references.map((reference, i) => ({ reference, value: "x", at: [5 + 7 * i, 9] }));
  await user.open(convert({ board: testBoard({ parts }) }));
  equal(await user.column("references"), ["D1-D4, D6, D7, D09-D11, DA12, X-1, X-2, X-3"]);
  assert.ok(String((await user.save("Text")).bytes).includes(references.join(", ")));
});

pageTest(
  "opens on the front if the back has no parts, unless told otherwise",
  async (user, page) => {
    const sidesOf = async (parts, ...flags) => {
      await user.open(convert({ board: testBoard({ parts }), flags }));
      return page.locator(".pane:visible").allTextContents();
    };
    const front = { reference: "J1", value: "Power", at: [9, 9], throughHole: true };
    const logo = { reference: "G1", value: "Logo", at: [30, 9], side: "B", pads: "" };
    equal(await sidesOf([front, logo]), ["Front"]);
    equal(await sidesOf([front], "--layer-view", "FB"), ["Front", "Back"]);
    equal(await sidesOf([front, { ...logo, pads: undefined, unfitted: true }]), ["Front", "Back"]);
  },
);

pageTest("follows the system's dark mode until a flag or the user chooses", async (user, page) => {
  const becomes = (dark) => page.locator(dark ? "html.dark" : "html:not(.dark)").waitFor();
  const prefer = (colorScheme) => page.emulateMedia({ colorScheme });
  await prefer("dark");
  await user.open(convert({ flags: ["--no-dark-mode"] }));
  await becomes(false);
  await user.open();
  await becomes(true);
  await prefer("light");
  await becomes(false);
  await user.toggle("Settings", "Dark mode");
  await user.toggle("Settings", "Dark mode");
  await prefer("dark");
  await user.reload();
  await becomes(false);
});
