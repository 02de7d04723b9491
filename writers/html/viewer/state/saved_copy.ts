// A copy of the page with the progress inside.
import type { SavedCopy } from "./progress";
import { recordIn, type ProgressRecord } from "./record";
import { randomName } from "./storage";

const blockId = "pcbx-progress";

/** The document as it was written. Make it before anything changes the document. */
export class PageSource {
  private readonly root = document.documentElement.cloneNode(true) as HTMLElement;

  carried(): SavedCopy {
    const block = this.root.querySelector<HTMLElement>(`#${blockId}`);
    return { name: block?.dataset.copy ?? "", work: recordIn(block?.textContent) };
  }

  copyWith(record: ProgressRecord): string {
    const root = this.root.cloneNode(true) as HTMLElement;
    const block = document.createElement("script");
    block.type = "application/json";
    block.id = blockId;
    block.dataset.copy = randomName();
    block.textContent = JSON.stringify(record).replaceAll("<", "\\u003c");
    root.querySelector(`#${blockId}`)?.remove();
    root.querySelector("#pcbx-facts")?.before(block);
    return `<!DOCTYPE html>\n${root.outerHTML}\n`;
  }
}
