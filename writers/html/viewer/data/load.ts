// Unpacks the data blocks of the document.
import type { Board } from "./board";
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

/** A Response would do, but it takes several tasks, and the browser draws empty frames between. */
async function contentOf(stream: ReadableStream<Uint8Array>): Promise<Uint8Array> {
  const reader = stream.getReader();
  const chunks: Uint8Array[] = [];
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
  }
  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

async function inflated(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  const stream = new DecompressionStream("deflate");
  const writer = stream.writable.getWriter();
  try {
    const [unpacked] = await Promise.all([
      contentOf(stream.readable),
      writer.write(bytes),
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
  return element.dataset.encoding === "deflate" ? inflated(fromBase64(text)) : fromBase64(text);
}

export async function loadBoard(): Promise<Board> {
  if (typeof DecompressionStream === "undefined" || typeof OffscreenCanvas === "undefined") {
    throw new Error("it needs a browser from 2023 or later");
  }
  const [json, geometry] = await Promise.all([block("pcbx-facts"), block("pcbx-geometry")]);
  const facts = JSON.parse(new TextDecoder().decode(json)) as Facts;
  if (facts.version !== dataVersion) throw new Error("its data is of another version");
  return decodeBoard(facts, geometry);
}
