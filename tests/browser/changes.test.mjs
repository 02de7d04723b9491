import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { convert, pageTest, writeFile } from "./harness.mjs";
import { assertNear, View } from "./pixels.mjs";
import { testBoard, track, usualParts } from "./test_board.mjs";

const equal = assert.deepEqual;

const earlier = testBoard({
  parts: usualParts.map((part) => ({ ...part, fields: { Price: "7 euros" } })),
  items: [track("F.Cu", 40), track("F.Cu", 45)],
});
const edits = {
  R4: { value: "220" },
  R5: { at: [70, 30] },
  C2: { fields: { Price: "9 euros" } },
  R2: { reference: "R20", id: "R20", at: [85, 50], value: "1M" },
};
const later = testBoard({
  parts: usualParts.map((part) => ({
    ...part,
    fields: { Price: "7 euros" },
    ...edits[part.reference],
  })),
  items: [track("F.Cu", 40), track("F.Cu", 50)],
});

function compared(board, ...flags) {
  const old = writeFile("old.kicad_pcb", earlier);
  return convert({ board, flags: ["--compare", old, "--layer-view", "F", ...flags] });
}

const entry = (page, reference) =>
  page.locator(".change", { has: page.getByText(reference, { exact: true }) });
/** The marks of all changes veil the board's colour, by which a view finds it. */
async function frontOf(user, page) {
  await user.press("ArrowDown", "0");
  const front = await View.of(page);
  await user.press("Escape");
  return front;
}

const listed = (page) => page.locator(".change:visible b").allTextContents();

pageTest("lists the changes, and shows each with its old place", async (user, page) => {
  await user.open(compared(later));
  equal(await listed(page), ["C2", "R2", "R4", "R5", "R20"]);
  assert.match(await entry(page, "R4").innerText(), /120.*220/s);
  assert.match(await entry(page, "C2").innerText(), /7 euros.*9 euros/s);
  const front = await frontOf(user, page);
  const all = await front.picture();
  assertNear(all.find("added", 30).left, front.at(81.5, 50)[0], 3);
  assertNear(all.find("changed", 30).right, front.at(73.5, 30)[0], 3);
  assertNear(all.find("removed", 30).right, front.at(88.5, 10)[0], 3);

  await entry(page, "R5").click();
  await user.press("0");
  const moved = await front.picture();
  assertNear(moved.find("removed", 30).left, front.at(42.5, 10)[0], 3);
  assertNear(moved.find("removed", 30).right, front.at(49.5, 10)[0], 3);
  equal(moved.colourAt(front.at(72, 30)), "selected");
  await user.press("ArrowUp");
  equal(await page.locator(".change[aria-current] b").textContent(), "R4");

  await user.button("removed 1").click();
  equal(await listed(page), ["R2"]);
  await user.button("Changes").click();
  await user.cell("R20").click();
  equal((await new View(page, "F").picture()).find("removed", 30).count, 0);
});

pageTest("lays old and new copper over each other", async (user, page) => {
  await user.open(compared(later));
  const front = await frontOf(user, page);
  await user.control("Old and new copper").click();
  await front.expect([40, 40, "unchanged"], [40, 45, "removed"], [40, 50, "added"]);
  await front.expect([8, 10, "unchanged"], [44, 10, "removed"], [68, 30, "added"]);
});

pageTest("steps through just the rework, with ticks of its own", async (user, page) => {
  const step = async () => (await page.locator(".card .part > p").allTextContents()).join(" ");
  await user.open(compared(later));
  await user.button("Rework (6)").click();
  const steps = [];
  for (; steps.length < 6; await user.press("n")) steps.push(await step());
  equal(steps.slice(0, 3).sort(), ["Take off R2 10k", "Take off R4 120", "Take off R5 4k7"]);
  equal(steps.slice(3).sort(), ["Put on R20 1M", "Put on R4 220", "Put on R5 4k7"]);
  equal(await page.locator(".end p").textContent(), "The rework is done");
  await user.press("u");

  await user.reload();
  await user.button("Rework (6)").click();
  equal(await step(), steps[5]);
  await user.press("Escape");
  await user.button("Changes").click();
  equal([await user.ticked("Placed"), await user.notes()], [[], []]);
});

pageTest("keeps a hidden field out of the changes too", async (user, page) => {
  const file = compared(later, "--hide-fields", "Price", "--no-compression");
  assert.doesNotMatch(readFileSync(file, "utf8"), /euros/);
  await user.open(file);
  assert.match(await entry(page, "C2").innerText(), /not in this page/);
});

pageTest("says so if nothing has changed", async (user, page) => {
  await user.open(compared(earlier));
  equal(await page.locator(".changes .list").textContent(), "Nothing has changed.");
  const front = await View.of(page);
  await user.press("o");
  const picture = await front.picture();
  equal([picture.find("added", 60).count, picture.find("removed", 60).count], [0, 0]);
  equal(picture.colourAt(front.at(40, 45)), "unchanged");
});
