// The user's settings, ticks and notes. Every change is stored at once.
import type { Board, Part } from "../data/board";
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
  readonly storingFailed = new Signal();

  private readonly settingsChanged = new Signal<SettingName[]>();
  private readonly slot: RecordSlot;
  private chosen: Partial<Settings> = {};
  // Both keep the keys of parts that the board no longer has, which may come back.
  private ticks = new Map<string, Set<string>>();
  private notes = new Map<string, string>();
  private history: TickChange[] = [];

  constructor(board: Board, copy: SavedCopy) {
    this.identity = identityOf(board);
    this.defaults = { ...builtInSettings, ...validSettings(board.facts.defaults) };
    this.settings = { ...this.defaults };
    this.slot = new RecordSlot(this.identity, copy.name);
    const load = () => this.adopt(this.slot.read() ?? copy.work ?? noWork);
    load();
    this.slot.watch(load);
  }

  /** Calls the listener whenever one of these settings changes. */
  watch(names: readonly SettingName[], listener: () => void): void {
    this.settingsChanged.on((changed) => {
      if (changed.some((name) => names.includes(name))) listener();
    });
  }

  set(changes: Partial<Settings>): void {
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

  tick(checkbox: string, candidates: Part[], ticked: boolean): void {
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

  get canUndo(): boolean {
    return this.history.length > 0;
  }

  /** Takes back the last change of ticks, and returns it. */
  undo(): TickChange | undefined {
    const last = this.history.pop();
    if (last) this.applyTicks({ ...last, ticked: !last.ticked });
    return last;
  }

  /** Their different notes, a line each. */
  noteOn(parts: Part[]): string {
    if (this.notes.size === 0) return "";
    return [...new Set(parts.map((part) => this.notes.get(part.key)))].filter(Boolean).join("\n");
  }

  setNote(parts: Part[], note: string): void {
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
      notes: Object.fromEntries(this.notes),
    };
  }

  replace(work: Work): void {
    this.adopt(work);
    this.store();
  }

  erase(): void {
    this.slot.erase();
  }

  private adopt(work: Work): void {
    this.ticks = new Map(Object.entries(work.ticks).map(([name, keys]) => [name, new Set(keys)]));
    this.notes = new Map(Object.entries(work.notes));
    this.history = [];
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
    for (const { key } of change.parts) {
      if (change.ticked) keys.add(key);
      else keys.delete(key);
    }
    this.store();
    this.workChanged.emit();
    this.ticked.emit(change);
  }

  private store(): void {
    if (!this.slot.write(JSON.stringify(this.record()))) this.storingFailed.emit();
  }
}
