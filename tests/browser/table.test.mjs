import assert from "node:assert/strict";
import { convert, pageTest } from "./harness.mjs";
import { testBoard } from "./test_board.mjs";

const equal = assert.deepEqual;
const tenK = "R1, R2, R10";
const groups = ["C1", "C2", "C3", tenK, "R4", "R5", "J1", "SH1", "R9"];

pageTest("lists groups, parts and nets, with unfitted parts apart", async (user, page) => {
  await user.open();
  equal(await page.title(), "Probe · B · BOM");
  equal(await page.locator(".heading > *").allTextContents(), [
    "Probe",
    "Rev B · Acme · 2026-01-02",
  ]);
  equal(await user.headers(), ["Sourced", "Placed", "References", "Value", "Footprint", "Qty"]);
  equal((await user.column("references")).sort(), [...groups].sort());
  equal(await page.locator(".apart + .unfitted .references").textContent(), "R9");
  equal(await page.locator(".count").textContent(), "10 parts in 8 groups");

  await user.cell(tenK).click();
  await user.button("Parts").click();
  equal((await user.column("references")).length, 11);
  equal(await user.selectedRows(), []);
  assert.ok(!(await user.headers()).includes("Qty"));

  await user.button("Nets").click();
  equal(await user.column("net"), ["+5V", "GND", "SIG", "(no net)"]);
  equal((await user.column("pads")).slice(0, 3), ["2", "1", "1"]);
});

pageTest("lists logos and parts valued DNP apart, and places neither", async (user, page) => {
  const parts = [
    { reference: "G1", value: "Logo", pads: "" },
    {
      reference: "H1",
      value: "M3",
      pads: `(pad "" np_thru_hole circle (size 3 3) (at 0 0) (drill 3) (layers "*.Cu"))`,
    },
    { reference: "R1", value: "DNP" },
    { reference: "R2", value: "1k" },
    { reference: "REF**", value: "Lug" },
  ].map((part, i) => ({ ...part, at: [10 + 10 * i, 10] }));
  await user.open(convert({ board: testBoard({ parts }) }));
  equal(await page.locator("tr.apart, td.references").allTextContents(), [
    ...["R2", "Not fitted", "R1"],
    ...["No reference", "REF**"],
    ...["Nothing to solder", "G1", "H1"],
  ]);
  equal(await user.column("quantity"), ["1", "0", "1", "1", "1"]);
  await user.control("Sourced: H1").click();
  equal(await page.locator(".totals .figures").allTextContents(), ["0/1 (0%)", "0/1 (0%)"]);
  await user.press("a", "n");
  equal(await page.locator(".end p").textContent(), "Every part is placed");
});

pageTest("filters by side and mounting, and multiplies by the batch", async (user) => {
  await user.open();
  await user.button("Back").click();
  equal(await user.column("references"), ["C3"]);
  await user.press("Alt+b");
  await user.control("Mounting").selectOption("Through-hole");
  equal(await user.column("references"), ["J1"]);
  await user.control("Mounting").selectOption("SMD");
  equal((await user.column("references")).length, groups.length - 1);
  await user.control("Boards").fill("25");
  await user.control("Filter").fill("10k | 0R");
  equal(await user.column("quantity"), ["75", "0"]);
});

pageTest("searches everywhere, by column and by reference", async (user, page) => {
  const found = (query) => user.found(query);
  await user.open();
  equal(await found("120"), ["R4", "R5"]);
  equal(await page.locator("mark").allTextContents(), ["120", "120"]);
  equal(await found("VALUE:120"), ["R4"]);
  equal(await user.selectedRows(), ["R4"]);
  equal(await found("k 0805"), [tenK]);
  equal(await found('"k 0805"'), []);
  equal(await found("value:=12"), []);
  equal(await found("ref:=c1 | foot:header"), ["C1", "J1"]);
  equal(await found("(["), []);
  equal(await page.locator("tr.empty").textContent(), "Nothing matches the search.");

  await found("");
  await page.locator("h1").click();
  await user.press("Alt+r", "r", "1");
  equal(await user.column("references"), ["R1"]);
  equal(await user.selectedRows(), ["R1"]);
});

pageTest("sorts values by unit and size, and references naturally", async (user) => {
  await user.open();
  const unsorted = await user.column("value");
  const ascending = ["22p", "0,1uF", "470n", "120", "4k7", "10k", "Power", "Shield"];
  await user.button("Value").click();
  equal(await user.column("value"), [...ascending, "0R"]);
  await user.button("Value").click();
  equal(await user.column("value"), [...ascending.reverse(), "0R"]);
  await user.button("Value").click();
  equal(await user.column("value"), unsorted);

  await user.button("Parts").click();
  await user.button("References").click();
  equal((await user.column("references")).slice(4, 9), ["R1", "R2", "R4", "R5", "R10"]);
});

pageTest("selects by pointing, clicking and keys, several rows at once", async (user) => {
  await user.open();
  const rows = await user.column("references");
  await user.cell("R4").hover();
  equal(await user.selectedRows(), ["R4"]);
  await user.cell(rows[0]).click();
  await user.cell(rows[2]).click({ modifiers: ["Shift"] });
  await user.cell("J1").click({ modifiers: ["Control"] });
  await user.cell("R4").hover();
  equal(await user.selectedRows(), [...rows.slice(0, 3), "J1"]);
  await user.press("Escape", "ArrowDown", "ArrowUp");
  equal(await user.selectedRows(), [rows.at(-1)]);
  await user.press("ArrowDown", "Shift+ArrowDown");
  equal(await user.selectedRows(), rows.slice(0, 2));

  await user.press("Escape");
  await user.toggle("Settings", "Select rows by click only");
  await user.cell("R5").hover();
  equal(await user.selectedRows(), []);
});

pageTest("ticks parts, groups and columns, and undoes it", async (user, page) => {
  await user.open();
  await user.button("Parts").click();
  await user.control("Placed: R2").click();
  await user.button("Groups").click();
  const group = user.control("Placed: R1 and 2 more");
  assert.ok(await group.evaluate((box) => box.indeterminate));
  await page.locator("td", { has: group }).click({ position: { x: 3, y: 3 } });
  equal(await user.ticked("Placed"), [tenK]);
  equal(await page.locator(".totals .figures").allTextContents(), ["0/10 (0%)", "3/10 (30%)"]);

  await user.press("ArrowDown");
  const [next] = await user.selectedRows();
  await user.press("Alt+1", "n");
  equal(await user.ticked("Sourced"), [next]);
  equal(await user.ticked("Placed"), [tenK, next]);
  assert.notDeepEqual(await user.selectedRows(), [next]);
  await user.press("Control+z", "Control+z");
  equal([await user.ticked("Sourced"), await user.ticked("Placed")], [[], [tenK]]);

  await user.press("Alt+f", "n");
  equal(await user.control("Filter").inputValue(), "n");
  await user.control("Filter").fill("ref:c");
  await user.button("Sourced").dblclick();
  await user.control("Filter").fill("");
  equal((await user.ticked("Sourced")).sort(), ["C1", "C2", "C3"]);
  await user.button("Sourced").dblclick();
  await user.button("Sourced").dblclick();
  equal(await user.ticked("Sourced"), []);
});

pageTest("hides, moves, resizes and renames columns", async (user, page) => {
  const header = (name) => page.locator(`th[data-column="${name}"]`).first();
  await user.open(convert({ flags: ["--show-fields", "Value,Footprint,Datasheet"] }));
  const link = page.getByRole("link", { name: "https://example.com/shield.pdf" });
  equal(await link.getAttribute("target"), "_blank");

  await user.toggle("Columns", "Datasheet");
  await header("checkboxes").dragTo(header("Value"), { steps: 3 });
  await user.inMenu("Columns", () => user.button("Move Value up").click());
  await user.inMenu("Settings", () => user.control("Checkbox names").fill("Got, Done"));
  await user.reload();
  equal(await user.headers(), ["Value", "References", "Got", "Done", "Footprint", "Qty"]);

  const { x, y, width } = await header("Value").boundingBox();
  await page.mouse.move(x + width - 2, y + 15);
  await page.mouse.down();
  await page.mouse.move(x + 160, y + 17, { steps: 2 });
  await page.mouse.up();
  equal(Math.round((await header("Value").boundingBox()).width), 160);
  equal(await page.locator("th[aria-sort]").count(), 0);
});

pageTest("counts parts and pads", async (user, page) => {
  await user.open();
  await user.button("Statistics").click();
  const rows = await page.locator(".statistics tr").allInnerTexts();
  equal(
    rows.slice(1).map((row) => row.replace(/\s+/g, " ")),
    ["Components 9 1 10", "Groups 7 1 8", "SMD pads 15 2 17", "Through-hole pads 2"],
  );
});

pageTest("copes with thousands of rows under a header that stays", async (user, page) => {
  const parts = Array.from({ length: 3000 }, (_, i) => ({
    reference: `R${i + 1}`,
    value: `${i + 1}R`,
    at: [5 + (i % 90), 5 + i / 60],
  }));
  await user.open(convert({ board: testBoard({ parts }) }));
  assert.ok((await page.locator("tr[data-row]").count()) < 200);
  await user.press("ArrowUp");
  const list = await page.locator(".table-scroller").boundingBox();
  const last = await user.cell("R3000").boundingBox();
  assert.ok(last.y > list.y && last.y + last.height <= list.y + list.height);
  equal((await page.locator("th").first().boundingBox()).y, list.y);
  await page.locator(".table-scroller").evaluate((e) => (e.scrollTop = e.scrollHeight / 2));
  await user.cell("R1500").waitFor({ state: "attached" });
});

pageTest("has every row in view by the time the board is drawn", async (user, page) => {
  const parts = Array.from({ length: 60 }, (_, i) => ({
    reference: `R${i + 1}`,
    value: `${i + 1}R`,
    at: [5 + i, 5],
  }));
  await page.addInitScript(() => {
    new MutationObserver(() => {
      if (!document.querySelector(".scene canvas")) return;
      window.firstGap ??= document.querySelector("tr.gap").getBoundingClientRect().top;
    }).observe(document, { childList: true, subtree: true });
  });
  await user.open(convert({ board: testBoard({ parts }) }));
  const list = await page.locator(".table-scroller").boundingBox();
  assert.ok((await page.evaluate(() => window.firstGap)) >= list.y + list.height);
});
