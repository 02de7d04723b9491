// Still pictures of the whole board.
import type { Side } from "../data/facts";
import { Brush } from "./brush";
import { Camera, orientationOf, type Size } from "./camera";
import type { Context } from "./shapes";
import { blankContext, paintAtOnce, type Painter } from "./sheet";
import type { Stage } from "./stage";

/** Marks and labels keep the proportions that they have in a view this many pixels wide. */
const nominalWidth = 1000;
const dimmedOpacity = 0.35;

export function paintedCanvas(painter: Painter, camera: Camera): Context {
  const context = blankContext(camera.size);
  const density = Math.max(Math.max(camera.size.width, camera.size.height) / nominalWidth, 1);
  paintAtOnce(painter(new Brush(context, camera.matrix(), density)));
  return context;
}

/** With the selection, as the stage shows it. It fails if the browser cannot make one so large. */
export async function pictureOf(stage: Stage, side: Side, size: Size, transparent: boolean) {
  const { settings, palette } = stage.look(side);
  const camera = new Camera(stage.extent, orientationOf(side, settings), size);
  const painters = stage.paintersFor(side);
  const context = paintedCanvas(painters.scene(), camera);
  const wash = (operation: GlobalCompositeOperation, colour: string) => {
    context.save();
    context.resetTransform();
    context.globalCompositeOperation = operation;
    context.fillStyle = colour;
    context.fillRect(0, 0, size.width, size.height);
    context.restore();
  };
  if (stage.isDimmed) wash("destination-in", `rgb(0 0 0 / ${dimmedOpacity})`);
  const highlight = painters.highlight();
  if (highlight) {
    const overlay = paintedCanvas(highlight, camera).canvas;
    context.resetTransform();
    context.drawImage(overlay, 0, 0);
  }
  if (!transparent) wash("destination-over", palette.backdrop);
  return context.canvas.convertToBlob();
}
