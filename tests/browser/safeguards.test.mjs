// The ways in which ticks and notes could be lost, or land on the wrong part.
import assert from "node:assert/strict";
import { convert, pageTest, writeFile } from "./harness.mjs";
import { testBoard, usualParts } from "./test_board.mjs";

const equal = assert.deepEqual;
const banners = (page) => page.locator(".banner > span").allTextContents();

pageTest("warns of a part that has changed since it was ticked", async (user, page) => {
  await user.open();
  for (const name of ["R4", "R5"]) await user.control(`Placed: ${name}`).click();
  const parts = usualParts.map((p) => (p.reference === "R4" ? { ...p, value: "1M" } : p));
  await user.open(convert({ board: testBoard({ parts }) }));
  equal(await banners(page), ["The value or footprint of 1 ticked part has changed: R4."]);
  equal(await user.notes(), ["R4 was 120 when ticked"]);
  await user.button("Show").click();
  equal([await user.selectedRows(), await user.ticked("Placed")], [["R4"], ["R4", "R5"]]);

  await user.press("Alt+2", "Alt+2");
  await user.reload();
  equal([await banners(page), await user.notes()], [[], []]);
});

pageTest("offers the ticks of another version of the board", async (user, page) => {
  await user.open();
  await user.control("Placed: R4").click();
  const strangers = usualParts.map((part) => ({ ...part, id: `other ${part.reference}` }));
  await user.open(convert({ board: testBoard({ parts: strangers }) }));
  equal(await banners(page), []);

  await user.open(convert({ name: "second.kicad_pcb" }));
  equal(await banners(page), ["This browser has ticks or notes from probe.kicad_pcb, Rev B."]);
  equal(await user.ticked("Placed"), []);
  await user.button("Copy them").click();
  await user.control("Placed: J1").click();
  await user.reload();
  equal([await banners(page), await user.ticked("Placed")], [[], ["R4", "J1"]]);

  await user.open();
  equal(await user.ticked("Placed"), ["R4"]);
  await user.button("Save and export").click();
  await user.button("Copy ticks").click();
  await page.locator("dialog .primary").click();
  equal(await user.ticked("Placed"), ["R4", "J1"]);
});

pageTest("keeps another tab's ticks, even if it was not told of them", async (user, page) => {
  const file = convert();
  // As when the browser has put the tab to sleep.
  await page.addInitScript(() => {
    for (const type of ["storage", "focus"]) {
      addEventListener(type, (event) => event.stopImmediatePropagation());
    }
  });
  await user.open(file);
  const other = await user.inNewTab(file);
  await other.control("Placed: R4").click();
  await page.waitForFunction(() => localStorage.length > 0);
  await user.control("Placed: J1").click();
  equal(await user.ticked("Placed"), ["R4", "J1"]);
  await other.control("Placed: J1").and(other.page.locator(":checked")).waitFor();
  await other.button("Undo a tick").click();
  equal(await other.ticked("Placed"), ["J1"]);
  await other.page.close();
});

pageTest("asks before an import removes ticks or notes", async (user, page) => {
  await user.open();
  await user.control("Placed: R4").click();
  const { name, bytes } = await user.save("Export");
  await user.control("Placed: R4").click();
  await user.control("Placed: J1").click();
  await user.writeNote("C1", "Last");
  const importing = async (choice) => {
    await user.button("Save and export").click();
    await page.locator("input[type=file]").setInputFiles(writeFile(name, bytes));
    await page.getByText("The file lacks 2 of the ticks and notes").waitFor();
    await user.button(choice).click();
    return [await user.ticked("Placed"), await user.notes()];
  };
  equal(await importing("Cancel"), [["J1"], ["Last"]]);
  equal(await importing("Keep both"), [["R4", "J1"], ["Last"]]);
  equal(await importing("Replace"), [["R4"], []]);
});

pageTest("keeps the notes of a group's parts apart", async (user, page) => {
  await user.open();
  await user.button("Parts").click();
  await user.writeNote("R2", "Matched");
  await user.button("Groups").click();
  equal(await user.notes(), ["R2: Matched"]);
  await user.button("Note on R1 and 2 more").click();
  await page.getByRole("textbox", { name: "R1, R10" }).fill("Any");
  await user.button("Save").click();
  await user.button("Parts").click();
  equal(await user.notes(), ["Any", "Matched", "Any"]);
});

pageTest("ticks and undoes only what the user can see", async (user) => {
  const parts = usualParts.map((p) => (p.reference === "R2" ? { ...p, side: "B" } : p));
  await user.open(convert({ board: testBoard({ parts }) }));
  await user.cell("R1, R2, R10").click();
  await user.press("Alt+v", "n", "Alt+b");
  await user.button("Parts").click();
  equal(await user.ticked("Placed"), ["R1", "R10"]);

  await user.press("a", "n", "u", "u", "Escape");
  equal(await user.ticked("Placed"), ["R1", "R10"]);
  await user.button("Undo a tick").click();
  equal([await user.ticked("Placed"), await user.selectedRows()], [[], ["R1", "R10"]]);
});

pageTest("keeps the keyboard's focus in the selected row", async (user) => {
  await user.open();
  await user.button("Parts").click();
  await user.control("Placed: R1").click();
  await user.press("ArrowDown", "Space");
  equal(await user.ticked("Placed"), ["R1", "R2"]);
  await user.press("Tab", "Tab");
  equal(await user.selectedRows(), ["R10"]);
});

pageTest("resets a saved copy to nothing", async (user, page) => {
  await user.open();
  await user.control("Placed: R4").click();
  const { name, bytes } = await user.save("Save a copy");
  await user.open(writeFile(name, bytes));
  await user.button("Save and export").click();
  await user.button("Reset").click();
  await Promise.all([page.waitForEvent("load"), page.locator("dialog .primary").click()]);
  await user.cell("R4").waitFor();
  equal(await user.ticked("Placed"), []);
});

pageTest("opens as the browser itself saves it", async (user, page) => {
  await user.open();
  await user.control("Placed: R4").click();
  await user.open(writeFile("saved.html", await page.content()));
  equal([await page.locator(".page").count(), await user.ticked("Placed")], [1, ["R4"]]);
});
