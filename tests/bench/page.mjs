// Measures pages in headless Chromium: node tests/bench/page.mjs [--json] [--runs N] PAGE...
//
// First picture: from the start of loading until a screenshot of the drawn board is taken.
// Zoom step: from sending a wheel event over the board until the second animation frame after it.
// A blank page, measured the same way, shows what the browser and Playwright take by themselves.
// Each figure is a median. Our pages and InteractiveHtmlBom's are understood.
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { launchChromium } from "../browser/browsers.mjs";

const viewport = { width: 1500, height: 900 };
const frontView = '.pane[data-side="F"], #frontcanvas';
const wheelSteps = [...Array(8).fill(-100), ...Array(8).fill(100)];

function median(values) {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

async function timeOf(action) {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

/** Runs in the page. Ours draws after its load event; the others have drawn by then. */
function boardDrawn() {
  const isDrawn = () =>
    !document.getElementById("pcbx-facts") || document.querySelectorAll(".scene canvas").length > 0;
  return new Promise((resolve, reject) => {
    const check = () => {
      const notice = document.getElementById("pcbx-notice");
      if (notice) reject(new Error(notice.textContent));
      else if (isDrawn()) resolve();
    };
    new MutationObserver(check).observe(document, { childList: true, subtree: true });
    check();
  });
}

function twoFrames() {
  return new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
}

async function measureOnce(context, file) {
  const page = await context.newPage();
  // Chromium goes on setting up a tab after it has handed it over.
  await page.waitForTimeout(300);
  const firstPicture = await timeOf(async () => {
    await page.goto(pathToFileURL(file).href, { timeout: 120_000 });
    await page.evaluate(boardDrawn);
    await page.screenshot();
  });

  const view = await page.$(frontView);
  const { x, y, width, height } = (await view?.boundingBox()) ?? { x: 0, y: 0, ...viewport };
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.evaluate(twoFrames);
  const zoomSteps = [];
  for (const delta of wheelSteps) {
    const step = async () => {
      await page.mouse.wheel(0, delta);
      await page.evaluate(twoFrames);
    };
    zoomSteps.push(await timeOf(step));
  }
  await page.close();
  return { firstPicture, zoomSteps };
}

/** The pages take turns, so that a busy moment of the machine slows them all alike. */
async function measure(files, runs) {
  const browser = await launchChromium();
  try {
    const context = await browser.newContext({ viewport });
    // With a tab open, the window is not made anew for each run.
    await context.newPage();
    const samples = files.map(() => []);
    await measureOnce(context, files[0]);
    for (let run = 0; run < runs; run++) {
      for (const [i, file] of files.entries()) samples[i].push(await measureOnce(context, file));
    }
    return samples.map((own, i) => ({
      bytes: statSync(files[i]).size,
      first_picture_ms: Math.round(median(own.map((sample) => sample.firstPicture))),
      zoom_step_ms: Number(median(own.flatMap((sample) => sample.zoomSteps)).toFixed(1)),
    }));
  } finally {
    await browser.close();
  }
}

const { values, positionals } = parseArgs({
  options: { json: { type: "boolean" }, runs: { type: "string", default: "25" } },
  allowPositionals: true,
});
if (positionals.length === 0 || !(Number(values.runs) >= 1)) {
  console.error("usage: node tests/bench/page.mjs [--json] [--runs N] PAGE...");
  process.exit(2);
}

const folder = mkdtempSync(path.join(tmpdir(), "pcbx-bench-"));
try {
  const blank = path.join(folder, "blank.html");
  writeFileSync(blank, "<!DOCTYPE html><title>Blank</title>");
  const figures = await measure([blank, ...positionals], Number(values.runs));
  const results = ["blank", ...positionals].map((page, i) => ({ page, ...figures[i] }));
  if (values.json) console.log(JSON.stringify(results, null, 2));
  else console.table(Object.fromEntries(results.map(({ page, ...rest }) => [page, rest])));
} finally {
  rmSync(folder, { recursive: true });
}
