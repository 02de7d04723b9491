// What to place when: one side and then the other, and on each from low parts to tall ones.
import { groupedBy, sides, type Board, type Part } from "../data/board";
import type { Changes } from "../data/changes";
import { mixedNumbersOf } from "../data/fields";
import { prefixOf } from "../data/references";

/** Connectors, switches, batteries, relays, transformers and sounders. */
const tallPrefixes = /^(J|P|CN|CON|CNN|USB|SW|S|BT|BAT|K|RY|T|BZ|LS|SP)$/;
/** In millimetres. */
const estimate = { tallestChip: 3, tallPart: 4 };

/** It only orders the steps, so where the design is silent, size and kind will do. */
function heightOf(part: Part): number {
  if (part.height > 0) return part.height;
  const { left, top, right, bottom } = part.bounds;
  const chip = Math.min(0.3 * Math.sqrt((right - left) * (bottom - top)), estimate.tallestChip);
  return chip + (tallPrefixes.test(prefixOf(part)) ? estimate.tallPart : 0);
}

const isThroughHole = (part: Part) => part.mounting === "tht";

function lowestFirst(steps: Part[][]): Part[][] {
  return steps
    .map((parts) => ({
      parts,
      throughHole: Number(parts.some(isThroughHole)),
      // To a tenth of a millimetre, so that parts of one size keep the table's order.
      height: Math.round(10 * parts.reduce((most, part) => Math.max(most, heightOf(part)), 0)),
    }))
    .sort((a, b) => a.throughHole - b.throughHole || a.height - b.height)
    .map(({ parts }) => parts);
}

/** Parts that come from different reels are different steps, even in one row. */
function byPartNumber(board: Board, parts: Part[]): Part[][] {
  const mixed = mixedNumbersOf(board, parts);
  return [
    ...groupedBy(parts, ({ index }) => mixed.map(({ kinds }) => kinds[index]).join()).values(),
  ];
}

/** The side that is more surface-mounted comes first, while the board still lies flat. */
export function stepsOf(board: Board, groups: Part[][], keepsOrder: boolean): Part[][] {
  const reels = groups.flatMap((parts) => byPartNumber(board, parts));
  const throughHoles = (steps: Part[][]) =>
    steps.flat().filter(isThroughHole).length / (steps.flat().length || 1);
  return sides
    .map((side) => reels.map((parts) => parts.filter((part) => part.side === side)))
    .map((steps) => steps.filter((parts) => parts.length > 0))
    .sort((a, b) => throughHoles(a) - throughHoles(b))
    .flatMap((steps) => (keepsOrder ? steps : lowestFirst(steps)));
}

/** On each side, the old parts come off before the new ones go on. */
export function reworkSteps(board: Board, { earlier, parts }: Changes): Part[][] {
  const stepsFor = (own: Board, candidates: (Part | undefined)[]) => {
    const real = candidates.flatMap((part) =>
      part?.fitted && !part.skipped && !part.apart ? part : [],
    );
    const alike = groupedBy(real, ({ value, footprint }) => `${value}\n${footprint}`);
    return stepsOf(own, [...alike.values()], false);
  };
  const rework = parts.filter((change) => change.rework);
  return [
    ...stepsFor(
      earlier,
      rework.map(({ before }) => before),
    ),
    ...stepsFor(
      board,
      rework.map(({ now }) => now),
    ),
  ];
}
