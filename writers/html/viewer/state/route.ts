// The order of assembly: group by group, and within a group always on to the nearest part.
import type { Part } from "../data/board";
import { distance } from "../data/plane";

export class Route {
  current: Part | undefined;
  private readonly passed = new Set<Part>();

  constructor(
    readonly groups: Part[][],
    private readonly isPlaced: (part: Part) => boolean,
  ) {}

  get group(): Part[] {
    return this.groupOf(this.current) ?? [];
  }

  groupOf(part: Part | undefined): Part[] | undefined {
    return part && this.groups.find((group) => group.includes(part));
  }

  /** Leaves these parts for a later round. */
  pass(parts: Part[]): void {
    for (const part of parts) this.passed.add(part);
  }

  goTo(part: Part): void {
    this.current = part;
    this.passed.delete(part);
  }

  /** Takes up the parts that were passed. */
  restart(): void {
    this.passed.clear();
    this.advance();
  }

  /** To the next part that is to be placed, looking first in this group. */
  advance(group = this.group): void {
    const start = Math.max(this.groups.indexOf(group), 0);
    const inTurn = [...this.groups.slice(start), ...this.groups.slice(0, start)];
    const isOpen = (part: Part) => !this.isPlaced(part) && !this.passed.has(part);
    const open = inTurn.find((parts) => parts.some(isOpen))?.filter(isOpen) ?? [];
    const from = this.current ?? open[0];
    // Turning the board over is further than any way across it.
    const sameSide = open.filter((part) => part.side === from?.side);
    const isNearer = (a: Part, b: Part) => from && distance(a, from) < distance(b, from);
    this.current = (sameSide.length > 0 ? sameSide : open).reduce<Part | undefined>(
      (best, part) => (!best || isNearer(part, best) ? part : best),
      undefined,
    );
  }
}
