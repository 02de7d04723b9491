import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { convert, pageTest, writeFile } from "./harness.mjs";
import { View } from "./pixels.mjs";
import { line, testBoard, text } from "./test_board.mjs";

const equal = assert.deepEqual;
const markup = `</script></title><b id="made">'&amp;<!--`;

for (const flag of ["--compression", "--no-compression"]) {
  pageTest(`shows markup in a board as text, with ${flag}`, async (user, page) => {
    const fields = { Link: "javascript:void(0)" };
    const parts = [{ reference: markup, value: markup, at: [10, 10], fields }];
    const board = testBoard({ title: markup, parts, items: [text(markup, [50, 40], 2)] });
    const flags = [flag, "--show-fields", "Value,Link", "--checkboxes", markup];
    await user.open(convert({ board, flags }));
    equal(await page.locator("h1").textContent(), markup);
    equal([await user.column("references"), await user.column("value")], [[markup], [markup]]);
    await page.mouse.move(...(await View.of(page)).at(8, 10));
    assert.ok((await page.getByRole("tooltip").textContent()).startsWith(markup));
    await user.press("a");
    equal(await page.locator(".card .value").textContent(), markup);
    equal(await page.locator("#made, a").count(), 0);
  });
}

pageTest("draws the rest of a board that has impossible drawings", async (user, page) => {
  const items = [
    line("F.SilkS", [10, 10], [1e5, 10]),
    `(gr_circle (center 5 5) (end 5 5) (stroke (width -1)) (layer "F.SilkS"))`,
    text("", [5, 5], 0),
    `(gr_arc (start 5 45) (mid 50 45.0001) (end 95 45) (stroke (width 1)) (layer "F.SilkS"))`,
    line("F.SilkS", [60, 22], [70, 22]),
  ];
  await user.open(convert({ board: testBoard({ items }) }));
  await (await View.of(page)).expect([65, 22, "silk"], [50, 45, "silk"], [8, 25, "pad"]);
});

pageTest("opens a board that has no parts", async (user, page) => {
  await user.open(convert({ board: testBoard({ parts: [] }) }));
  await user.press("ArrowDown", "n", "z", "Alt+1");
  assert.match(await page.locator("tr.empty").textContent(), /names no parts.*Gerber/);
  await (await View.of(page)).expect([40, 40, "track"]);
  await user.press("a", "n");
  equal(await page.locator(".end p").textContent(), "There is nothing to place");
});

pageTest(
  "says so when scripts are off",
  async (user, page) => {
    await page.goto(pathToFileURL(convert()).href);
    assert.match(await page.getByRole("alert").textContent(), /needs JavaScript/);
  },
  { device: { javaScriptEnabled: false } },
);

pageTest(
  "says so when the page is damaged or the browser too old",
  async (user, page) => {
    const file = convert();
    const damaged = readFileSync(file, "utf8").replace(/(id="pcbx-geometry".{40}).{8}/, "$1");
    await page.goto(pathToFileURL(writeFile("damaged.html", damaged)).href);
    await page.getByRole("alert").getByText("its data is damaged").waitFor();

    await page.addInitScript(() => delete window.DecompressionStream);
    await page.goto(pathToFileURL(file).href);
    await page.getByRole("alert").getByText("it needs a browser from 2023").waitFor();
  },
  { errors: /damaged|2023/ },
);
