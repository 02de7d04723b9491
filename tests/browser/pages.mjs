// Writes pages with pcb-extract, in a folder that is removed after the tests.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { testBoard } from "./test_board.mjs";

const program =
  process.env.PCB_EXTRACT ?? fileURLToPath(new URL("../../build/bin/pcb-extract", import.meta.url));
const folder = mkdtempSync(path.join(tmpdir(), "pcbx-browser-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

/** Returns its path, in a new folder. */
export function writeFile(name, content) {
  const file = path.join(mkdtempSync(path.join(folder, "file-")), name);
  writeFileSync(file, content);
  return file;
}

/** Returns the path of the page. */
export function convert({ board = testBoard(), flags = [], name = "probe.kicad_pcb" } = {}) {
  const input = writeFile(name, board);
  execFileSync(program, [input, "-o", `${input}.html`, ...flags], { stdio: "pipe" });
  return `${input}.html`;
}
