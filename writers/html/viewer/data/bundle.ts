// A bundle of lines, which stays in the stream's form until something asks for a single one.
import { dotLength, type Bundle, type Figure, type Layer } from "./board";
import { NumberReader } from "./numbers";
import { emptyBox, inflated, type Box } from "./plane";

export class PackedBundle implements Bundle {
  readonly left;
  readonly top;
  readonly right;
  readonly bottom;
  private figures: Figure[] | undefined;

  constructor(
    box: Box,
    readonly width: number,
    private readonly layer: Layer,
    private readonly bytes: Uint8Array,
  ) {
    this.left = box.left;
    this.top = box.top;
    this.right = box.right;
    this.bottom = box.bottom;
  }

  trace(path: Pick<CanvasPath, "moveTo" | "lineTo">): void {
    const input = new NumberReader(this.bytes);
    let x = 0;
    let y = 0;
    for (let lines = input.integer(); lines > 0; lines--) {
      input.integer(); // Its net.
      let points = input.integer();
      const startX = (x += input.integer());
      const startY = (y += input.integer());
      path.moveTo(x / 1000, y / 1000);
      while (--points > 0) {
        path.lineTo((x += input.integer()) / 1000, (y += input.integer()) / 1000);
      }
      if (x === startX && y === startY) path.lineTo(x / 1000 + dotLength, y / 1000);
    }
  }

  get lines(): Figure[] {
    const { layer, width } = this;
    const input = new NumberReader(this.bytes);
    return (this.figures ??= input.counted((): Figure => {
      const net = input.integer();
      input.extent = emptyBox();
      const shape = { kind: "line", points: input.points() } as const;
      const { left, top, right, bottom } = inflated(input.extent, width / 2);
      return { left, top, right, bottom, shape, layer, net, width, filled: false, role: "graphic" };
    }));
  }
}
