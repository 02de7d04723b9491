// The way through the steps of assembly, and within a step always on to the nearest part.
import type { Part } from "../data/board";
import { distance } from "../data/plane";

export class Route {
  current: Part | undefined;
  private readonly passed = new Set<Part>();

  constructor(
    /** The parts of each are on one side. */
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

  /** To the next part that is to be placed: in this group, or else on its side, or else anywhere. */
  advance(group = this.group): void {
    const isOpen = (part: Part) => !this.isPlaced(part) && !this.passed.has(part);
    const sameSide = this.groups.filter(([part]) => part?.side === group[0]?.side);
    const next = [group, ...sameSide, ...this.groups].find((parts) => parts.some(isOpen));
    const open = next?.filter(isOpen) ?? [];
    const from = this.current ?? open[0];
    const isNearer = (a: Part, b: Part) => from && distance(a, from) < distance(b, from);
    this.current = open.reduce<Part | undefined>(
      (best, part) => (!best || isNearer(part, best) ? part : best),
      undefined,
    );
  }
}
