// The user's settings, ticks and notes. Every change is stored at once.
import { groupedBy, type Board, type Part } from "../data/board";
import { referencesText } from "../data/references";
import { identityOf, type Identity } from "./identity";
import { noWork, recordHeader, type ProgressRecord, type Work } from "./record";
import { builtInSettings, validSettings, type SettingName, type Settings } from "./settings";
import { Signal } from "./signal";
import { RecordSlot } from "./storage";

export interface TickChange {
  checkbox: string;
  /** Those whose tick changed. */
  parts: Part[];
  ticked: boolean;
}

/** What a saved copy of the page carries. */
export interface SavedCopy {
  name: string;
  work: Work | undefined;
}

export class Progress {
  readonly identity: Identity;
  readonly defaults: Settings;
  /** Always the same object. */
  readonly settings: Readonly<Settings>;
  readonly ticked = new Signal<TickChange>();
  /** Any ticks or notes may differ. */
  readonly workChanged = new Signal();
  /** After each change: whether it will still be there when the page is next opened. */
  readonly stored = new Signal<boolean>();

  private readonly settingsChanged = new Signal<SettingName[]>();
  private readonly slot: RecordSlot;
  /** What there is while nothing is stored. */
  private readonly carried: Work | undefined;
  private chosen: Partial<Settings> = {};
  // These keep the keys of parts that the board no longer has, which may come back.
  private ticks = new Map<string, Set<string>>();
  private tickedAs = new Map<string, string[]>();
  private notes = new Map<string, string>();
  private history: TickChange[] = [];

  constructor(board: Board, copy: SavedCopy) {
    this.identity = identityOf(board);
    const flagged = validSettings(board.facts.defaults);
    const system = matchMedia("(prefers-color-scheme: dark)");
    this.defaults = { ...builtInSettings, darkMode: system.matches, ...flagged };
    system.addEventListener("change", () => {
      this.defaults.darkMode = flagged.darkMode ?? system.matches;
      this.choose(this.chosen);
    });
    this.settings = { ...this.defaults };
    this.slot = new RecordSlot(this.identity, copy.name);
    this.carried = copy.work;
    this.slot.refresh();
    this.load();
    for (const type of ["storage", "pageshow", "focus"]) {
      addEventListener(type, () => this.catchUp());
    }
  }

  /** Nothing was ever stored for this page. */
  get isUntouched(): boolean {
    return !this.carried && !this.slot.record;
  }

  /** Calls the listener whenever one of these settings changes. */
  watch(names: readonly SettingName[], listener: () => void): void {
    this.settingsChanged.on((changed) => {
      if (changed.some((name) => names.includes(name))) listener();
    });
  }

  set(changes: Partial<Settings>): void {
    this.catchUp();
    this.choose({ ...this.chosen, ...validSettings(changes) });
    this.store();
  }

  /** A part that has left the BOM since it was ticked counts as not ticked. */
  isTicked(checkbox: string, part: Part): boolean {
    return !part.skipped && (this.ticks.get(checkbox)?.has(part.key) ?? false);
  }

  countTicked(checkbox: string, parts: Part[]): number {
    return parts.reduce((count, part) => count + Number(this.isTicked(checkbox, part)), 0);
  }

  /** The value, footprint or both that a part was ticked with and no longer has. */
  formerly(part: Part): string | undefined {
    const now = [part.value, part.footprint];
    const former = this.tickedAs.get(part.key)?.filter((text, i) => text !== now[i]);
    return former?.length && !part.skipped ? former.join(", ") || "blank" : undefined;
  }

  tick(checkbox: string, candidates: Part[], ticked: boolean): void {
    this.catchUp();
    const parts = candidates.filter((p) => !p.skipped && this.isTicked(checkbox, p) !== ticked);
    if (parts.length === 0) return;
    this.history.push({ checkbox, parts, ticked });
    this.applyTicks({ checkbox, parts, ticked });
  }

  /** Ticks them all, or clears them if they all are ticked. */
  toggle(checkbox: string, parts: Part[]): void {
    const open = parts.some((part) => !part.skipped && !this.isTicked(checkbox, part));
    this.tick(checkbox, parts, open);
  }

  /** How many changes of ticks can be taken back. */
  get undoDepth(): number {
    return this.history.length;
  }

  /** Takes back the last change of ticks, and returns it. */
  undo(): TickChange | undefined {
    this.catchUp();
    const last = this.history.pop();
    if (last) this.applyTicks({ ...last, ticked: !last.ticked });
    return last;
  }

  /** The parts by their note, which is empty for those that have none. */
  byNote(parts: Part[]): Map<string, Part[]> {
    return groupedBy(parts, (part) => this.notes.get(part.key) ?? "");
  }

  /** Their different notes, a line each. One that is not on them all says whose it is. */
  noteOn(parts: Part[]): string {
    if (this.notes.size === 0) return "";
    return [...this.byNote(parts)]
      .filter(([note]) => note !== "")
      .map(([note, own]) => (own.length < parts.length ? `${referencesText(own)}: ${note}` : note))
      .join("\n");
  }

  setNote(parts: Part[], note: string): void {
    this.catchUp();
    for (const { key } of parts) {
      if (note === "") this.notes.delete(key);
      else this.notes.set(key, note);
    }
    this.store();
    this.workChanged.emit();
  }

  record(): ProgressRecord {
    return {
      ...recordHeader,
      board: this.identity,
      settings: this.chosen,
      ticks: Object.fromEntries([...this.ticks].map(([name, keys]) => [name, [...keys]])),
      tickedAs: Object.fromEntries(this.tickedAs),
      notes: Object.fromEntries(this.notes),
    };
  }

  replace(work: Work): void {
    this.history = [];
    this.adopt(work);
    this.store();
  }

  erase(): void {
    this.replace(noWork);
    // A saved copy needs the empty record, or it would go back to what it carries.
    if (!this.carried) this.slot.erase();
  }

  /** What this browser holds for other versions of the board. */
  relatives(): ProgressRecord[] {
    return this.slot.relatives();
  }

  private load(): void {
    this.adopt(this.slot.record ?? this.carried ?? noWork);
  }

  /** A tab that slept was not told of other tabs' changes, and must not write over them. */
  private catchUp(): void {
    if (this.slot.refresh()) this.load();
  }

  private adopt(work: Work): void {
    this.ticks = new Map(Object.entries(work.ticks).map(([name, keys]) => [name, new Set(keys)]));
    this.tickedAs = new Map(Object.entries(work.tickedAs));
    this.notes = new Map(Object.entries(work.notes));
    this.choose(work.settings);
    this.workChanged.emit();
  }

  private choose(chosen: Partial<Settings>): void {
    const next = { ...this.defaults, ...chosen };
    const changed = (Object.keys(next) as SettingName[]).filter(
      (name) => JSON.stringify(next[name]) !== JSON.stringify(this.settings[name]),
    );
    this.chosen = chosen;
    Object.assign(this.settings, next);
    this.settingsChanged.emit(changed);
  }

  private applyTicks(change: TickChange): void {
    const keys = this.ticks.get(change.checkbox) ?? new Set();
    this.ticks.set(change.checkbox, keys);
    const columns = [...this.ticks.values()];
    for (const { key, value, footprint } of change.parts) {
      if (change.ticked) {
        keys.add(key);
        this.tickedAs.set(key, [value, footprint]);
      } else {
        keys.delete(key);
        if (!columns.some((column) => column.has(key))) this.tickedAs.delete(key);
      }
    }
    this.store();
    this.workChanged.emit();
    this.ticked.emit(change);
  }

  private store(): void {
    this.stored.emit(this.slot.write(JSON.stringify(this.record())));
  }
}
