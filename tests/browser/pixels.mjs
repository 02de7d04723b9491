// Looks at the board as it appears on the screen.
import assert from "node:assert/strict";

/** The theme's colours, under the names that the tests use. */
const variables = {
  backdrop: "--backdrop-color",
  board: "--pcb-color",
  zone: "--zone-color",
  track: "--track-color",
  pad: "--pad-color",
  hole: "--pad-hole-color",
  unfitted: "--unfitted-color",
  silk: "--silkscreen-edge-color",
  offBoard: "--silkscreen-off-board-color",
  fab: "--fabrication-edge-color",
  courtyard: "--courtyard-color",
  selected: "--pad-color-highlight",
  selectedTrack: "--track-color-highlight",
  marked: "--pad-color-highlight-marked",
  both: "--pad-color-highlight-both",
  pin1: "--pin1-outline-color",
  polarity: "--polarity-color",
  bareCopper: "--bare-copper-color",
  laminate: "--laminate-color",
  added: "--added-color",
  removed: "--removed-color",
  changed: "--changed-color",
  unchanged: "--unchanged-color",
  inner: "--layer-color-1",
  far: "--far-copper-color",
};

const channelsOf = (hex) =>
  (hex.length === 4 ? hex.replace(/\w/g, "$&$&") : hex).match(/\w\w/g).map((h) => parseInt(h, 16));

/** Runs in the page. */
async function decode(base64) {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const bitmap = await createImageBitmap(new Blob([bytes]));
  const { width, height } = bitmap;
  const context = new OffscreenCanvas(width, height).getContext("2d");
  context.drawImage(bitmap, 0, 0);
  const reader = new FileReader();
  reader.readAsDataURL(new Blob([context.getImageData(0, 0, width, height).data]));
  await new Promise((resolve) => (reader.onload = resolve));
  return { width, height, data: reader.result.split(",")[1] };
}

/** Runs in the page. */
function readColours(names) {
  const style = getComputedStyle(document.documentElement);
  return Object.entries(names).map(([name, v]) => [name, style.getPropertyValue(v).trim()]);
}

/** Points are [x, y]. `origin` is where its first pixel is in the window. */
class Picture {
  constructor({ width, height, data }, colours, origin) {
    Object.assign(this, { width, height, origin, data: Buffer.from(data, "base64") });
    this.colours = new Map(colours.map(([name, hex]) => [name, channelsOf(hex)]));
  }

  channelsAt([x, y]) {
    const at = 4 * (Math.floor(y - this.origin.y) * this.width + Math.floor(x - this.origin.x));
    return [...this.data.subarray(at, at + 4)];
  }

  /** The name of the theme's colour that is there, or else its channels. */
  colourAt(point) {
    const channels = this.channelsAt(point);
    const isThere = ([, colour]) => colour.every((c, i) => Math.abs(c - channels[i]) <= 2);
    return [...this.colours].find(isThere)?.[0] ?? channels.slice(0, 3).join();
  }

  /** Whether that colour is within two pixels to the left or right. */
  near([x, y], name) {
    const colour = this.colours.get(name);
    const isLike = (channels) => colour.every((c, i) => Math.abs(c - channels[i]) < 50);
    return [-2, -1, 0, 1, 2].some((step) => isLike(this.channelsAt([x + step, y])));
  }

  /** The count and bounds of the pixels that have nearly that colour. */
  find(name, tolerance = 3) {
    const [red, green, blue] = this.colours.get(name);
    const { data, width, origin } = this;
    const box = { count: 0, left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
    for (let i = 0; i < data.length; i += 4) {
      const gap = Math.hypot(data[i] - red, data[i + 1] - green, data[i + 2] - blue);
      if (gap > tolerance) continue;
      const [x, y] = [origin.x + ((i / 4) % width), origin.y + Math.floor(i / 4 / width)];
      box.count++;
      box.left = Math.min(box.left, x);
      box.top = Math.min(box.top, y);
      box.right = Math.max(box.right, x + 1);
      box.bottom = Math.max(box.bottom, y + 1);
    }
    return { ...box, width: box.right - box.left, height: box.bottom - box.top };
  }
}

export async function pictureFrom(page, png, origin = { x: 0, y: 0 }) {
  const pixels = await page.evaluate(decode, png.toString("base64"));
  return new Picture(pixels, await page.evaluate(readColours, variables), origin);
}

/** One side's view of the test board. */
export class View {
  constructor(page, side) {
    Object.assign(this, { page, side, pane: page.locator(`.pane[data-side="${side}"]`) });
  }

  /** Finds the board, which must be whole and upright, so that `at` can tell where things are. */
  static async of(page, side = "F") {
    const view = new View(page, side);
    view.board = (await view.picture()).find("board");
    return view;
  }

  async picture() {
    await this.page.evaluate(() => new Promise(requestAnimationFrame));
    await this.pane.and(this.page.locator('[aria-busy="false"]')).waitFor();
    const { x, y, width, height } = await this.pane.boundingBox();
    const clip = { x: Math.ceil(x), y: Math.ceil(y), width: width - 1, height: height - 1 };
    return pictureFrom(this.page, await this.page.screenshot({ clip, scale: "css" }), clip);
  }

  /** From millimetres on the board to the window. */
  at(x, y) {
    const { left, top, width, height } = this.board;
    return [left + (width * (this.side === "B" ? 100 - x : x)) / 100, top + (height * y) / 60];
  }

  /** Takes [x, y, colour] for each point. */
  async expect(...points) {
    const picture = await this.picture();
    const seen = points.map(([x, y]) => [x, y, picture.colourAt(this.at(x, y))]);
    assert.deepEqual(seen, points);
  }
}

export function assertNear(actual, expected, tolerance) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not ${expected}±${tolerance}`);
}
