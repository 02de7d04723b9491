// Hands files and text to the user.
import { h } from "./dom";
import { toast } from "./overlays";

const downloadTime = 60_000;

/** The name's pieces are joined by dots, leaving out empty ones. */
export function download(content: Blob | string, type: string, ...name: string[]): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  const fileName = name.filter(Boolean).join(".");
  h("a", { href, download: fileName.replace(/[\\/:*?"<>|\p{Cc}]/gu, "_") }).click();
  setTimeout(() => URL.revokeObjectURL(href), downloadTime);
}

/** For a page that is served without TLS, where there is no other way. */
function copyBySelection(text: string): boolean {
  const area = document.body.appendChild(h("textarea", { class: "unseen" }, text));
  area.select();
  // eslint-disable-next-line @typescript-eslint/no-deprecated
  const copied = document.execCommand("copy");
  area.remove();
  return copied;
}

export async function copyText(text: string, message: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast(message);
  } catch {
    toast(copyBySelection(text) ? message : "The browser does not allow copying.");
  }
}
