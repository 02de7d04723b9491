// Whether and how the page shows what changed.
import type { Part } from "../data/board";
import { formerPlace, type Change, type Changes } from "../data/changes";
import type { Lit } from "./selection";
import { Signal } from "./signal";

export interface ComparisonView {
  /** The changes take the table's place, and are marked on the board. */
  isOpen: boolean;
  overlaysCopper: boolean;
  /** The only kind of change that is shown. Empty for all. */
  kind: string;
}

export function litByChange(change: Change): Lit {
  const { now } = change;
  return { parts: now ? [now] : [], nets: [], focus: now, former: formerPlace(change) };
}

export class Comparison {
  readonly changed = new Signal();
  view: ComparisonView;

  constructor(readonly changes: Changes) {
    const overlaysCopper = changes.parts.length === 0 && changes.artwork.length > 0;
    this.view = { isOpen: true, overlaysCopper, kind: "" };
  }

  get shown(): Change[] {
    const { kind } = this.view;
    return this.changes.parts.filter(({ kinds }) => kind === "" || kinds.includes(kind));
  }

  /** While the changes are open, a changed part is lit with its old place and without its row. */
  litAt(part: Part): Lit | undefined {
    const change = this.view.isOpen ? this.changes.byPart.get(part) : undefined;
    return change && litByChange(change);
  }

  /** The change that this selection shows. */
  changeIn({ focus, former }: Lit): Change | undefined {
    return this.changes.byPart.get(focus ?? former);
  }

  show(view: Partial<ComparisonView>): void {
    this.view = { ...this.view, ...view };
    this.changed.emit();
  }
}
