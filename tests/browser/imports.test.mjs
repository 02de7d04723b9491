// Keeps the viewer's modules free of import cycles, those of types included.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import typescript from "typescript";

const viewer = fileURLToPath(new URL("../../writers/html/viewer", import.meta.url));

function importsOf(module) {
  const { importedFiles } = typescript.preProcessFile(
    readFileSync(path.join(viewer, `${module}.ts`), "utf8"),
  );
  return importedFiles.map(({ fileName }) => path.join(path.dirname(module), fileName));
}

function cyclesFrom(entry, imports) {
  const seen = new Set();
  const visit = (module, trail) => {
    if (trail.includes(module)) return [[...trail.slice(trail.indexOf(module)), module].join(" > ")];
    if (seen.has(module)) return [];
    seen.add(module);
    return imports(module).flatMap((next) => visit(next, [...trail, module]));
  };
  return visit(entry, []);
}

test("no module of the viewer imports itself through others", () => {
  assert.ok(importsOf("main").includes("board/stage"));
  assert.deepEqual(cyclesFrom("main", importsOf), []);
});

test("a cycle is found, and a shared module is none", () => {
  const graph = { a: ["b", "d"], b: ["c", "d"], c: ["b"], d: [] };
  assert.deepEqual(
    cyclesFrom("a", (module) => graph[module]),
    ["b > c > b"],
  );
});
