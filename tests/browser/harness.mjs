// Opens pages in Chromium.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { launchChromium } from "./browsers.mjs";
import { convert, writeFile } from "./pages.mjs";

const browser = await launchChromium();
const desktop = await browser.newContext({
  viewport: { width: 1300, height: 800 },
  reducedMotion: "reduce",
  permissions: ["clipboard-read", "clipboard-write"],
});
// With a tab open, the window is not made anew for each test.
await desktop.newPage();

after(() => browser.close());

export { convert, writeFile };

export const phone = {
  viewport: { width: 390, height: 844 },
  deviceScaleFactor: 2,
  isMobile: true,
  hasTouch: true,
  reducedMotion: "reduce",
};

/** What a user does with the page, and sees in its table. */
class User {
  constructor(page) {
    this.page = page;
  }

  async open(file = convert(), fragment = "") {
    await this.page.goto(pathToFileURL(file).href + fragment);
    await this.page.locator("table.bom").waitFor({ state: "attached" });
  }

  async reload() {
    await this.page.reload();
    await this.page.locator("table.bom").waitFor({ state: "attached" });
  }

  async inNewTab(file) {
    const user = new User(await this.page.context().newPage());
    await user.open(file);
    return user;
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  control(label) {
    return this.page.getByLabel(label, { exact: true }).and(this.page.locator("input, select"));
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Runs the action with that menu open. */
  async inMenu(name, action) {
    await this.button(name).click();
    const result = await action(this.page.getByRole("dialog", { name }));
    await this.press("Escape");
    return result;
  }

  toggle(menu, label) {
    return this.inMenu(menu, () => this.control(label).click());
  }

  /** The cell of references, or the name of a net, that reads exactly so. */
  cell(text) {
    const exactly = new RegExp(`^${text.replace(/\W/g, "\\$&")}$`);
    return this.page.locator("td:is(.references, .net) > span").filter({ hasText: exactly });
  }

  column(style) {
    return this.page.locator(`td.${style} > :first-child`).allTextContents();
  }

  headers() {
    return this.page.locator("th[data-column]").allTextContents();
  }

  selectedRows() {
    return this.page.locator("tr[aria-current] :is(.references, .net) > span").allTextContents();
  }

  /** The rows that are wholly ticked in that column. */
  ticked(checkbox) {
    const rows = `tr:has(input[aria-label^="${checkbox}:"]:checked) .references > span`;
    return this.page.locator(rows).allTextContents();
  }

  /** What Assemble says of the part, by the name of each fact. */
  async cardFacts() {
    const [names, texts] = await Promise.all(
      ["dt", "dd"].map((tag) => this.page.locator(`.card ${tag}`).allTextContents()),
    );
    return Object.fromEntries(names.map((name, i) => [name, texts[i]]));
  }

  /** The references of the rows that the filter leaves. */
  async found(query) {
    await this.control("Filter").fill(query);
    return (await this.column("references")).sort();
  }

  notes() {
    return this.page.locator(".bom .note:not(:empty)").allTextContents();
  }

  async writeNote(reference, note) {
    await this.button(`Note on ${reference}`).click();
    await this.page.getByRole("textbox", { name: "Note" }).fill(note);
    await this.button("Save").click();
  }

  /** Clicks a button of the export menu, and returns the file that it gives. */
  save(label, prepare = () => {}) {
    return this.inMenu("Save and export", async (menu) => {
      await prepare();
      const arrival = this.page.waitForEvent("download");
      await menu.getByRole("button", { name: label, exact: true }).click();
      const download = await arrival;
      return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
    });
  }

  importSettings(file) {
    return this.inMenu("Save and export", async () => {
      const opening = this.page.waitForEvent("filechooser");
      await this.button("Import").click();
      await (await opening).setFiles(file);
      await this.page.locator("dialog[open], .toast").first().waitFor();
    });
  }
}

/**
 * A test that starts with nothing stored. It fails if the page logs an error that `errors` does not
 * match, or asks the network for anything. `device` gives a browser context of its own.
 */
export function pageTest(name, body, { device, errors = /^$/ } = {}) {
  test(name, async () => {
    const context = device ? await browser.newContext(device) : desktop;
    const page = await context.newPage();
    const faults = [];
    page.setDefaultTimeout(15_000);
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => /^http/.test(request.url()) && faults.push(request.url()));
    try {
      await body(new User(page), page);
      assert.deepEqual(
        faults.filter((fault) => !errors.test(fault)),
        [],
      );
    } finally {
      if (!device && page.url().startsWith("file:")) {
        await page.evaluate(() => localStorage.clear());
      }
      await (device ? context : page).close();
    }
  });
}
