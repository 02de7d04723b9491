// Unpacks the data blocks of the document.
import type { Board } from "./board";
import { changesOf, type Changes } from "./changes";
import { dataVersion, type Facts } from "./facts";
import { decodeBoard } from "./geometry";

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const native = Uint8Array as { fromBase64?: typeof fromBase64 };
  if (native.fromBase64) return native.fromBase64(text);
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
  return bytes;
}

function joined(chunks: Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

/** A Response would do, but it takes several tasks, and the browser draws empty frames between. */
async function contentOf(stream: ReadableStream<Uint8Array>): Promise<Uint8Array[]> {
  const reader = stream.getReader();
  const chunks: Uint8Array[] = [];
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
  }
  return chunks;
}

async function inflated(piece: string): Promise<Uint8Array[]> {
  const stream = new DecompressionStream("deflate");
  const writer = stream.writable.getWriter();
  try {
    const [unpacked] = await Promise.all([
      contentOf(stream.readable),
      writer.write(fromBase64(piece)),
      writer.close(),
    ]);
    return unpacked;
  } catch (cause) {
    throw new Error("its data is damaged", { cause });
  }
}

async function block(id: string): Promise<Uint8Array> {
  const element = document.getElementById(id);
  if (!element) throw new Error("its data is missing");
  const text = element.textContent;
  if (element.dataset.encoding === "text") return new TextEncoder().encode(text);
  if (element.dataset.encoding !== "deflate") return fromBase64(text);
  return joined((await Promise.all(text.split(" ").map(inflated))).flat());
}

async function boardIn(idStart: string, keyStart: string): Promise<Board> {
  const [json, geometry] = await Promise.all([
    block(`${idStart}facts`),
    block(`${idStart}geometry`),
  ]);
  const facts = JSON.parse(new TextDecoder().decode(json)) as Facts;
  if (facts.version !== dataVersion) throw new Error("its data is of another version");
  return decodeBoard(facts, geometry, keyStart);
}

export async function loadBoard(): Promise<Board> {
  if (typeof DecompressionStream === "undefined" || typeof OffscreenCanvas === "undefined") {
    throw new Error("it needs a browser from 2023 or later");
  }
  return boardIn("pcbx-", "");
}

/** The earlier parts have keys of their own, so that taking one off is a tick of its own. */
export async function loadChanges(board: Board): Promise<Changes | undefined> {
  const { changes } = board.facts;
  return changes && changesOf(changes, board, await boardIn("pcbx-earlier-", "earlier:"));
}
