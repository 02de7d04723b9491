// The heart of the page in a second browser: selecting, ticking and reloading.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { launchFirefox } from "./browsers.mjs";
import { convert } from "./pages.mjs";
import { pictureFrom } from "./pixels.mjs";

const equal = assert.deepEqual;
const browser = await launchFirefox();
after(() => browser.close());

const textsOf = (page, selector) =>
  page.$$eval(selector, (elements) => elements.map((element) => element.textContent));

async function pictureOf(page) {
  await page.waitForSelector('.pane[data-side="F"][aria-busy="false"] .scene canvas');
  return pictureFrom(page, Buffer.from(await page.screenshot()));
}

test("selects, ticks and remembers in Firefox", async () => {
  const page = await browser.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  await page.setViewport({ width: 1300, height: 800 });
  await page.goto(pathToFileURL(convert({ flags: ["--layer-view", "F", "--no-dark-mode"] })).href);
  const { left, top, width, height } = (await pictureOf(page)).find("board");
  const at = (x, y) => [left + (width * x) / 100, top + (height * y) / 60];
  const coloursAt = async (...points) => {
    await page.mouse.move(0, 0);
    const picture = await pictureOf(page);
    return points.map(([x, y]) => picture.colourAt(at(x, y)));
  };
  const ticked = () => textsOf(page, 'tr:has([aria-label^="Placed"]:checked) .references > span');

  await page.mouse.click(...at(12, 25));
  equal(await textsOf(page, ".caption b, tr[aria-current] .references > span"), ["C1", "C1"]);
  await page.mouse.click(...at(12, 25));
  equal(await textsOf(page, ".caption b, .connections a"), ["C1.2", "GND"]);
  await page.click("tr:has([aria-label='Placed: R5']) .references");
  equal(await coloursAt([48, 11], [36, 11]), ["selected", "pad"]);

  await page.click("[aria-label='Placed: R4']");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("a");
  await page.keyboard.press(" ");
  await page.keyboard.press("Escape");
  equal(await ticked(), ["R4", "R5"]);

  await page.reload();
  equal(await coloursAt([48, 11], [36, 11], [12, 11]), ["marked", "marked", "pad"]);
  equal(await ticked(), ["R4", "R5"]);
  equal(faults, []);
});
