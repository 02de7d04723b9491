// Keeps one board's record in the browser.
import { likeness, nameOf, type Identity } from "./identity";
import { recordIn, type ProgressRecord } from "./record";

const keyStart = "pcb-extract:";

function usableStorage(name: "localStorage" | "sessionStorage"): Storage | undefined {
  try {
    // Where storage is forbidden, looking at it throws.
    window[name].getItem(keyStart);
    return window[name];
  } catch {
    return undefined;
  }
}

/** Lets the browser open its storage in the background, which the first look would wait for. */
export function wakeStorage(): void {
  try {
    // Unlike any use of it, naming it does not wait.
    Reflect.get(window, "localStorage");
  } catch {
    // RecordSlot finds that out for itself.
  }
}

export const randomName = (): string => Math.random().toString(36).slice(2);

export class RecordSlot {
  private readonly lasting = usableStorage("localStorage");
  private readonly storage = this.lasting ?? usableStorage("sessionStorage");
  private readonly prefix: string;
  private key: string | undefined;
  /** What the slot held when this page last read or wrote it. */
  private json: string | undefined;

  /** `copy` names a saved copy, which keeps progress of its own. It is empty for the original. */
  constructor(
    private readonly identity: Identity,
    copy: string,
  ) {
    this.prefix = `${keyStart}${nameOf(identity)}:${copy}:`;
  }

  get record(): ProgressRecord | undefined {
    return this.json === undefined ? undefined : recordIn(this.json);
  }

  /** Returns whether `record` has changed, as it does when another tab writes. */
  refresh(): boolean {
    const before = this.json;
    this.key ??= this.likestKey();
    this.json = (this.key && this.storage?.getItem(this.key)) ?? undefined;
    return this.json !== before;
  }

  /** Returns whether it will outlast the tab. */
  write(json: string): boolean {
    try {
      this.storage?.setItem((this.key ??= this.prefix + randomName()), json);
      this.refresh();
      return this.lasting !== undefined;
    } catch {
      return false;
    }
  }

  erase(): void {
    if (this.key !== undefined) this.storage?.removeItem(this.key);
  }

  /** The records of what may be other versions of the board: of its name, or with its parts. */
  relatives(): ProgressRecord[] {
    const isOriginal = (key: string, { board }: ProgressRecord) =>
      key.startsWith(`${keyStart}${nameOf(board)}::`);
    return this.recordsUnder(keyStart)
      .filter(([key, record]) => key !== this.key && isOriginal(key, record))
      .filter(([key, { board }]) => key.startsWith(this.prefix) || likeness(board, this.identity))
      .map(([, record]) => record);
  }

  private recordsUnder(prefix: string): [key: string, record: ProgressRecord][] {
    return Object.keys(this.storage ?? {}).flatMap((key) => {
      const record = key.startsWith(prefix) ? recordIn(this.storage?.getItem(key)) : undefined;
      return record ? [[key, record]] : [];
    });
  }

  /** Of the records under this board's name, the one whose parts are most like its own. */
  private likestKey(): string | undefined {
    let best: string | undefined;
    let bestLikeness = 0;
    for (const [key, { board }] of this.recordsUnder(this.prefix)) {
      const share = likeness(board, this.identity);
      if (share > bestLikeness) [best, bestLikeness] = [key, share];
    }
    return best;
  }
}
