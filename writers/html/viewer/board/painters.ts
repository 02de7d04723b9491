// Chooses what a side's two sheets show.
import type { App } from "../state/app";
import { isEmpty } from "../state/selection";
import { paintChanges } from "./change_marks";
import { paintHighlight } from "./highlight";
import type { Look } from "./look";
import { paintOverlay } from "./overlay";
import type { Painters } from "./pane";
import { paintScene } from "./scene";

export function paintersOf(app: App, look: () => Look, isAssembling: () => boolean): Painters {
  const { comparison, selection } = app;
  const open = () => (comparison?.view.isOpen && !isAssembling() ? comparison : undefined);
  return {
    scene: () => {
      const { view, changes } = open() ?? {};
      if (changes && view?.overlaysCopper) return (b) => paintOverlay(b, look(), changes.earlier);
      return (brush) => paintScene(brush, look());
    },
    highlight: () => {
      const { lit } = selection;
      if (!isEmpty(lit)) return (brush) => paintHighlight(brush, look(), lit, isAssembling());
      const { view, shown = [] } = open() ?? {};
      if (shown.length === 0 || view?.overlaysCopper) return undefined;
      return (brush) => paintChanges(brush, look(), shown);
    },
  };
}
