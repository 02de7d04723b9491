import assert from "node:assert/strict";
import { convert, pageTest } from "./harness.mjs";
import { assertNear, View } from "./pixels.mjs";
import { testBoard } from "./test_board.mjs";

const equal = assert.deepEqual;

pageTest("steps through a group nearest first, with undo and progress", async (user, page) => {
  const card = () => page.locator(".card .part > p, .assembly .figures").allTextContents();
  await user.open();
  await user.cell("R1, R2, R10").click();
  await user.button("Assemble").click();
  equal(await card(), ["0/10 (0%)", "R1", "10k"]);

  const front = new View(page, "F");
  const [picture, pane] = [await front.picture(), await front.pane.boundingBox()];
  const [middle, pin1] = [pane.x + pane.width / 2, picture.find("pin1", 25)];
  assert.ok(pin1.right < middle && pin1.width > pane.width / 15, "pin 1 is large, left of centre");
  equal(picture.colourAt([2 * middle - pin1.left - 10, pin1.top + 10]), "selected");

  await user.press("Space");
  equal(await card(), ["1/10 (10%)", "R10", "10k"]);
  await user.button("Placed").click();
  equal(await card(), ["2/10 (20%)", "R2", "10k"]);
  await user.press("u");
  equal(await card(), ["1/10 (10%)", "R10", "10k"]);
  await user.press("Enter", "n");
  assert.notEqual((await card())[2], "10k");
  await user.press("Escape");
  equal(await user.ticked("Placed"), ["R1, R2, R10"]);
});

pageTest(
  "keeps to the filter, turns the board over and returns to skipped parts",
  async (user, page) => {
    const reference = page.locator(".card .reference");
    await user.open();
    await user.control("Filter").fill("c1 | c3 | r9");
    await user.button("Assemble").click();
    equal(await reference.textContent(), "C1");
    await user.press("s");
    equal(await reference.textContent(), "C3");
    equal(await page.locator(".pane:visible").allTextContents(), ["Back"]);
    await user.press("n");
    equal(await page.locator(".end p").textContent(), "1 part skipped");
    await user.button("Go through them").click();
    await user.press("n");
    equal(await page.locator(".end p").textContent(), "Every part is placed");
    await user.button("Back to the table").click();
    equal(await user.ticked("Placed"), ["C1", "C3"]);
  },
);

pageTest("finishes a side from low parts to tall before it turns the board", async (user, page) => {
  const large = `(pad "1" smd rect (at 0 0) (size 14 14) (layers "F.Cu"))`;
  const parts = [
    { reference: "C1", value: "470u", throughHole: true },
    { reference: "C2", value: "100u", name: "Can", pads: large },
    { reference: "R1", value: "1k" },
    { reference: "R2", value: "1k", side: "B" },
    { reference: "R3", value: "1k" },
    { reference: "J1", value: "USB", side: "B" },
    { reference: "TP1", value: "Loop", side: "B" },
  ].map((part, i) => ({ ...part, at: [10 + 12 * i, 30] }));
  const walk = async () => {
    const order = [];
    for (await user.press("a"); order.length < parts.length; await user.press("s")) {
      order.push(await page.locator(".card .reference").textContent());
    }
    await user.press("Escape");
    return order.join(" ");
  };
  await user.open(convert({ board: testBoard({ parts }) }));
  equal(await walk(), "R2 TP1 J1 R3 R1 C2 C1");
  await page.mouse.click(...(await View.of(page)).at(58, 30));
  equal(await walk(), "R3 R1 C2 C1 R2 TP1 J1");
});

pageTest("keeps the screen awake only while assembling", async (user, page) => {
  await page.addInitScript(() => {
    window.locks = 0;
    navigator.wakeLock.request = async () => (window.locks++, { release: () => window.locks-- });
  });
  await user.open();
  await user.press("a");
  await page.waitForFunction(() => window.locks === 1);
  await user.press("Escape");
  await page.waitForFunction(() => window.locks === 0);
});

pageTest("makes a guide with a picture for each row, and prints only that", async (user, page) => {
  await user.open();
  await user.button("Save and export").click();
  await user.button("Print guide").click();
  equal(await page.locator(".guide article:has(svg image)").count(), 8);
  const step = page.locator(".guide article", { hasText: "3 × 10k" });
  await step.locator("image[href]").waitFor();
  const [board, parts] = [step.locator("image"), step.locator(".parts")];
  const share = (await parts.boundingBox()).width / (await board.boundingBox()).width;
  // R1 to R2 span 82 of the board's 100 mm, and the picture has a margin.
  assertNear(share, 0.76, 0.06);

  await page.emulateMedia({ media: "print" });
  equal([await page.locator(".page").isVisible(), await step.isVisible()], [false, true]);
  equal(await user.button("Print").count(), 0);
});

pageTest("prints the board and the table without controls", async (user, page) => {
  await user.open();
  await page.emulateMedia({ media: "print" });
  equal(await page.locator(".toolbar:visible, .menus:visible, .board-bar:visible").count(), 0);
  const front = await View.of(page);
  await front.expect([8, 10, "pad"], [85, 45, "zone"]);
  assertNear(front.board.width / front.board.height, 100 / 60, 0.03);
  assert.ok((await user.cell("SH1").boundingBox()).y > front.board.bottom);
});

pageTest("lists its keys, and labels every control for the keyboard", async (user, page) => {
  await user.open();
  await user.press("?");
  await page.getByRole("dialog", { name: "Keys and tips" }).getByText("Skip the group").waitFor();
  await user.press("Escape");

  for (const menu of ["Statistics", "Save and export", "Settings", "Columns", "Layers"]) {
    await user.button(menu).focus();
    await user.press("Enter");
    assert.ok(await page.getByRole("dialog", { name: menu }).isVisible());
    const tree = await page.locator("body").ariaSnapshot();
    const controls = tree.match(/- '?(button|checkbox|switch|\w+box|slider|spinbutton)\b.*/g);
    equal(
      controls.filter((control) => !control.includes('"')),
      [],
    );
    await user.press("Escape");
  }
  await user.button("Settings").focus();
  await user.press("Enter", "Tab", "Space");
  assert.ok(await page.locator("html.dark").isVisible());
  await user.press("l", "Tab", "Space");
  equal(await user.control("Pads").isChecked(), false);
});
