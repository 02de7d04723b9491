import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { convert, pageTest, writeFile } from "./harness.mjs";
import { View } from "./pixels.mjs";
import { testBoard, usualParts } from "./test_board.mjs";

const equal = assert.deepEqual;
const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));

pageTest("keeps ticks, notes and settings through edits to the board", async (user, page) => {
  await user.open();
  for (const name of ["R4", "R5", "J1"]) await user.control(`Placed: ${name}`).click();
  await user.writeNote("C1", "Mind the height");
  await user.button("Front").click();

  const edits = { R4: { reference: "R40", id: "R4", at: [70, 30] }, R5: { unfitted: true } };
  const parts = [
    { reference: "R3", value: "1M", at: [70, 20] },
    ...usualParts.slice(1).map((part) => ({ ...part, ...edits[part.reference] })),
  ].reverse();
  const flags = ["--layer-view", "B", "--dark-mode"];
  await user.open(convert({ board: testBoard({ parts, date: "2026-03-04" }), flags }));
  equal(await user.ticked("Placed"), ["R40", "J1"]);
  equal(await page.locator(".totals .figures").last().textContent(), "2/9 (22%)");
  equal(await user.notes(), ["Mind the height"]);
  equal(await user.button("Front").getAttribute("aria-pressed"), "true");
  equal(await page.locator("html.dark").count(), 1, "an untouched setting follows the new default");
});

pageTest("never shares ticks between boards of one title and revision", async (user) => {
  const withoutIds = (parts) => testBoard({ parts: parts.map((part) => ({ ...part, id: "" })) });
  const first = convert({ board: withoutIds(usualParts) });
  const others = usualParts.map((part, i) => (i < 4 ? part : { ...part, value: `${i}u` }));
  await user.open(first);
  await user.control("Placed: R4").click();

  await user.open(convert({ board: withoutIds(others) }));
  equal(await user.ticked("Placed"), []);
  await user.control("Placed: J1").click();
  await user.open(convert({ board: withoutIds(usualParts), name: "twin.kicad_pcb" }));
  equal(await user.ticked("Placed"), []);
  await user.open(first);
  equal(await user.ticked("Placed"), ["R4"]);
});

pageTest("saves a copy that carries its progress and then keeps its own", async (user, page) => {
  const original = convert();
  const note = "</script><!-- & more";
  await user.open(original);
  await user.control("Placed: R4").click();
  await user.writeNote("C1", note);
  const { name, bytes } = await user.save("Save a copy");
  equal(name, "Probe.B.html");
  await page.evaluate(() => localStorage.clear());

  await user.open(writeFile(name, bytes));
  equal([await user.ticked("Placed"), await user.notes()], [["R4"], [note]]);
  await (await View.of(page)).expect([8, 10, "pad"]);
  await user.control("Placed: J1").click();
  await user.reload();
  equal(await user.ticked("Placed"), ["R4", "J1"]);
  const second = await user.save("Save a copy");
  await user.open(original);
  equal(await user.ticked("Placed"), []);
  await user.open(writeFile(name, second.bytes));
  equal(await user.ticked("Placed"), ["R4", "J1"]);
});

pageTest("exports, resets and imports its settings", async (user, page) => {
  await user.open();
  await user.control("Sourced: R4").click();
  await user.toggle("Columns", "Footprint");
  const { name, bytes } = await user.save("Export");
  const { type, version, pcbmetadata, settings } = JSON.parse(bytes);
  equal([name, type, version], ["Probe.settings.json", "InteractiveHtmlBom settings", 1]);
  equal(pcbmetadata, {
    title: "Probe",
    revision: "B",
    company: "Acme",
    date: "2026-01-02",
    variant: "",
  });
  equal(settings.columnOrder, ["checkboxes", "References", "Value", "Footprint", "Quantity"]);
  equal(settings.checkboxStoredRefs, { Sourced: "3", Placed: "" });

  await user.button("Save and export").click();
  await user.button("Reset").click();
  await Promise.all([page.waitForEvent("load"), page.locator("dialog .primary").click()]);
  await user.button("Footprint").waitFor();
  equal(await user.ticked("Sourced"), []);

  await user.importSettings(writeFile(name, bytes));
  await user.reload();
  equal([await user.ticked("Sourced"), await user.button("Footprint").count()], [["R4"], 0]);
});

pageTest("reads version 1 from a file, from storage and from a copy", async (user, page) => {
  const file = fixture("progress-v1.settings.json");
  const record = JSON.stringify(JSON.parse(readFileSync(file)).pcbx);
  const check = async () => {
    equal([await user.ticked("Sourced"), await user.ticked("Placed")], [["J1"], ["R1, R2, R10"]]);
    equal(await user.notes(), ["Leave until last"]);
    equal(await user.control("Boards").inputValue(), "4");
    equal(
      [await page.locator("html.dark").count(), await user.button("Footprint").count()],
      [1, 0],
    );
    await page.evaluate(() => localStorage.clear());
  };
  await user.open();
  await user.importSettings(file);
  await check();

  const key = 'pcb-extract:["Probe","B","","probe.kicad_pcb"]::any';
  await page.evaluate((entry) => localStorage.setItem(...entry), [key, record]);
  await user.reload();
  await check();

  const block = `<script type="application/json" id="pcbx-progress" data-copy="a">${record}</script>`;
  await user.open(
    writeFile("copy.html", readFileSync(convert(), "utf8").replace("<body>", `$&${block}`)),
  );
  await check();
});

pageTest("imports InteractiveHtmlBom's settings", async (user, page) => {
  await user.open();
  await user.importSettings(fixture("ibom.settings.json"));
  await user.reload();
  equal(await user.headers(), ["Value", "Bought", "Placed", "References", "Footprint"]);
  equal([await user.ticked("Bought"), await user.ticked("Placed")], [["R4", "J1"], ["C2"]]);
  const front = await View.of(page);
  await front.expect([85, 45, "16,32,48"]);
  assert.ok((await front.picture()).find("pin1", 25).count > 0);
});

pageTest("refuses other files, and asks about those of other boards", async (user, page) => {
  const ours = readFileSync(fixture("progress-v1.settings.json"), "utf8");
  const refusals = {
    "it is not JSON": "<html>",
    "it is not a settings file": '{"type": "other"}',
    "a later release": ours.replace(/(progress",\s+"version": )1/, "$12"),
  };
  await user.open();
  for (const [reason, content] of Object.entries(refusals)) {
    await user.importSettings(writeFile("wrong.json", content));
    await page.locator(".toast", { hasText: reason }).waitFor();
  }

  await user.open(convert({ board: testBoard({ title: "Another" }) }));
  await user.button("Save and export").click();
  await page.locator("input[type=file]").setInputFiles(fixture("progress-v1.settings.json"));
  const question = page.getByRole("dialog", { name: "Import anyway?" });
  await question.getByText("(Probe, B)").waitFor();
  equal(await user.ticked("Sourced"), []);
  await question.getByRole("button", { name: "Import" }).click();
  equal(await user.ticked("Sourced"), ["J1"]);
});

pageTest(
  "falls back on session storage, and says when ticks will not last",
  async (user, page) => {
    const forbid = (name) => {
      const get = () => {
        throw new DOMException("Access is denied", "SecurityError");
      };
      Object.defineProperty(window, name, { get });
    };
    await page.addInitScript(forbid, "localStorage");
    await user.open();
    await user.control("Placed: R4").click();
    await page.getByText("will not remember your progress").waitFor();
    const questions = [];
    page.on("dialog", (dialog) => {
      questions.push(dialog.type());
      void dialog.accept();
    });
    await user.reload();
    equal([questions, await user.ticked("Placed")], [["beforeunload"], ["R4"]]);

    await page.addInitScript(forbid, "sessionStorage");
    await user.reload();
    await user.control("Placed: J1").click();
    await page.getByText("will not remember your progress").waitFor();
    equal(await user.ticked("Placed"), ["J1"]);
  },
  { device: {} },
);
