import assert from "node:assert/strict";
import { convert, pageTest } from "./harness.mjs";
import { testBoard } from "./test_board.mjs";

const equal = assert.deepEqual;
const parts = [
  { reference: "D1", value: "LED", fields: { MPN: "GREEN-1", Price: "0.31" } },
  { reference: "D2", value: "LED", fields: { MPN: "RED-2" } },
  { reference: "D3", value: "LED", fields: { MPN: "green-1" } },
  { reference: "C1", value: "100n", fields: { LCSC: "C1525" } },
  { reference: "C2", value: "100n" },
  { reference: "C15", value: "1100n" },
  { reference: "C16", value: "0.1uF 50V" },
  { reference: "L1", value: "100n", name: "L_0805" },
  { reference: "R1", value: "4k7" },
  { reference: "R2", value: "1M" },
].map((part, i) => ({ ...part, at: [10 + 8 * i, 10] }));
const pageWith = (...flags) => convert({ board: testBoard({ parts }), flags });

pageTest("finds a value however it is spelled", async (user, page) => {
  await user.open(pageWith());
  for (const query of ["100nF", "100 nF", "value:0,1uf"]) {
    equal(await user.found(query), ["C1, C2", "C16"], query);
  }
  equal(await user.found("0.1u"), ["C1, C2", "C16", "L1"]);
  equal(await page.locator("mark").allTextContents(), ["100n", "0.1u", "100n"]);
  equal(await user.found("4.7k | 1000k"), ["R1", "R2"]);
  equal(await user.found("4700"), ["R1"]);
  equal(await user.found("1000m"), []);
});

pageTest("finds a field that has no column, and says where", async (user, page) => {
  await user.open(pageWith());
  equal(await user.found("c1525"), ["C1, C2"]);
  equal(await page.locator(".found").allTextContents(), ["LCSC: C1525"]);
  equal(await user.found("c15"), ["C15"], "what is in sight comes first");
  equal(await user.found("lcsc:c15 | led red"), ["C1, C2", "D1-D3"]);
  equal(await user.found("d2"), ["D1-D3"]);
  equal(await page.locator("mark").allTextContents(), ["D1-D3"]);
});

pageTest("adds a field's column and groups by it, for good", async (user) => {
  await user.open(pageWith());
  await user.toggle("Columns", "Price");
  await user.inMenu("Columns", () => user.button("Group by LCSC").click());
  await user.reload();
  equal((await user.headers()).slice(3), ["Value", "Footprint", "Price", "LCSC", "Qty"]);
  equal(await user.found("100nF"), ["C1", "C16", "C2"]);
  const { settings } = JSON.parse((await user.save("Export")).bytes);
  equal(settings.columnOrder, ["checkboxes", "References", "Value", "Footprint", "Quantity"]);
});

pageTest("marks a row of different part numbers, and splits it", async (user, page) => {
  await user.open(pageWith());
  equal(await page.locator("tr:has(.mixed) .references > span").allTextContents(), ["D1-D3"]);
  await user.cell("D1-D3").click();
  await user.press("a");
  equal(await page.locator(".chips > *").allTextContents(), ["D1", "D3"]);
  equal((await user.cardFacts()).MPN, "GREEN-1");
  await user.press("Escape");

  await user.button("2 part numbers").click();
  equal(await page.locator(".mixed").count(), 0);
  equal(await user.found("led"), ["D1, D3", "D2"]);
  assert.ok((await user.headers()).includes("MPN"));
});

pageTest("marks that row even without the field, which it then cannot find", async (user, page) => {
  for (const flags of [["--hide-fields", "mpn,*ice"], ["--no-all-fields"]]) {
    await user.open(pageWith(...flags));
    equal(await page.locator("div.mixed").count(), 1);
    equal(await user.found("green | 0.31"), []);
    equal((await user.found("c1525")).length, flags.length - 1);
  }
});
