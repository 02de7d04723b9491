// The events that user scripts hear, as InteractiveHtmlBom defines them.
import type { Part } from "../data/board";
import type { App } from "../state/app";
import { rowId } from "../table/row_view";

export const eventTypes = {
  ALL: "all",
  HIGHLIGHT_EVENT: "highlightEvent",
  CHECKBOX_CHANGE_EVENT: "checkboxChangeEvent",
  BOM_BODY_CHANGE_EVENT: "bomBodyChangeEvent",
} as const;

type Callback = (event: { eventType: string; args: object }) => void;

export const refsOf = (parts: Part[]) => parts.map(({ reference, index }) => [reference, index]);

export class EventHandler {
  private readonly callbacks: [type: string, callback: Callback][] = [];

  constructor(private readonly app: App) {
    const { board, listing, progress, selection } = app;
    selection.changed.on(() => {
      const { parts, nets } = selection.lit;
      const [row] = selection.rows;
      const [net] = nets;
      this.emitEvent(eventTypes.HIGHLIGHT_EVENT, {
        rowid: row ? rowId(row) : null,
        refs: net === undefined ? refsOf(parts) : null,
        net: net === undefined ? null : board.facts.nets[net],
      });
    });
    progress.ticked.on(({ checkbox, parts, ticked }) => {
      const state = ticked ? "checked" : "unchecked";
      this.emitEvent(eventTypes.CHECKBOX_CHANGE_EVENT, { checkbox, refs: refsOf(parts), state });
    });
    listing.changed.on(() => this.announceTable());
  }

  registerCallback(type: string, callback: Callback): void {
    this.callbacks.push([type, callback]);
  }

  /** A callback that throws stops neither the others nor the page. */
  emitEvent(eventType: string, args: object): void {
    for (const [type, callback] of this.callbacks) {
      try {
        if (type === eventType || type === eventTypes.ALL) callback({ eventType, args });
      } catch (error) {
        console.error(error);
      }
    }
  }

  announceTable(): void {
    const { listing, progress } = this.app;
    this.emitEvent(eventTypes.BOM_BODY_CHANGE_EVENT, {
      filter: listing.query.filter.toLowerCase(),
      reflookup: listing.query.lookup.toLowerCase(),
      checkboxes: progress.settings.checkboxes,
      bommode: listing.mode,
    });
  }
}
