// Keeps one board's record in the browser.
import { likeness, nameOf, type Identity } from "./identity";
import { recordIn, type ProgressRecord } from "./record";

function usableStorage(): Storage | undefined {
  for (const name of ["localStorage", "sessionStorage"] as const) {
    try {
      // Where storage is forbidden, looking at it throws.
      window[name].getItem("pcb-extract");
      return window[name];
    } catch {
      continue;
    }
  }
  return undefined;
}

export const randomName = (): string => Math.random().toString(36).slice(2);

export class RecordSlot {
  private readonly storage = usableStorage();
  private readonly prefix: string;
  private key: string | undefined;

  /** `copy` names a saved copy, which keeps progress of its own. It is empty for the original. */
  constructor(
    private readonly identity: Identity,
    copy: string,
  ) {
    this.prefix = `pcb-extract:${nameOf(identity)}:${copy}:`;
  }

  /** Of the records under this board's name, the one whose parts are most like its own. */
  read(): ProgressRecord | undefined {
    let best: ProgressRecord | undefined;
    let bestLikeness = 0;
    for (const key of Object.keys(this.storage ?? {})) {
      const record = key.startsWith(this.prefix) ? recordIn(this.storage?.getItem(key)) : undefined;
      const share = record ? likeness(record.board, this.identity) : 0;
      if (share > bestLikeness) [best, bestLikeness, this.key] = [record, share, key];
    }
    return best;
  }

  /** Returns whether the browser took it. */
  write(json: string): boolean {
    try {
      this.storage?.setItem((this.key ??= this.prefix + randomName()), json);
      return this.storage !== undefined;
    } catch {
      return false;
    }
  }

  erase(): void {
    if (this.key !== undefined) this.storage?.removeItem(this.key);
  }

  /** Calls the listener when another tab has changed a record of this name. */
  watch(listener: () => void): void {
    addEventListener("storage", ({ key }) => {
      if (key?.startsWith(this.prefix)) listener();
    });
  }
}
