// Line icons on a grid of 20 by 20.
import { svg } from "./dom";

const ring = (x: number, y: number, r: number) =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
const frame = "M4.5 3.5h11a2 2 0 0 1 2 2v9a2 2 0 0 1-2 2h-11a2 2 0 0 1-2-2v-9a2 2 0 0 1 2-2z";

const paths = {
  chip: "M6 6h8v8H6zM8.5 3v3M11.5 3v3M8.5 14v3M11.5 14v3M3 8.5h3M3 11.5h3M14 8.5h3M14 11.5h3",
  tableOnly: `${frame}M6 7.5h8M6 10h8M6 12.5h8`,
  leftRight: `${frame}M10 3.5v13`,
  topBottom: `${frame}M2.5 10h15`,
  search: `${ring(9, 9, 5.5)}M13 13l4 4`,
  hash: "M8 3.5l-1.5 13M13.5 3.5l-1.5 13M4 7.5h13M3 12.5h13",
  columns: `${frame}M7.5 3.5v13M12.5 3.5v13`,
  group: "M6 3.5H3.5v5H6M6 11.5H3.5v5H6M8.5 4.5h8M8.5 7.5h8M8.5 12.5h8M8.5 15.5h8",
  compare: "M3 7h11M11 3.5L14.5 7L11 10.5M17 13.5H6M9 10l-3.5 3.5L9 17",
  layers: "M10 3l7.5 4l-7.5 4l-7.5-4zM2.5 10.5l7.5 4l7.5-4M2.5 13.75l7.5 4l7.5-4",
  dim: `${ring(10, 10, 7)}M10 3v14M10 6.5h6M10 10h7M10 13.5h6`,
  target: `${ring(10, 10, 5)}M10 2v4M10 14v4M2 10h4M14 10h4`,
  fit: "M3 7V3h4M13 3h4v4M17 13v4h-4M7 17H3v-4",
  rotate: "M16 10a6 6 0 1 1-2-4.5l2 1.8M16.3 3.5v4h-4",
  chart: "M4.5 16.5v-6M10 16.5v-13M15.5 16.5v-9",
  download: "M10 3v10M6 9.5l4 4l4-4M3.5 16.5h13",
  upload: "M10 13.5v-10M6 7l4-4l4 4M3.5 16.5h13",
  copy: "M7.5 7.5h9v9h-9zM12.5 5V3.5h-9v9H5",
  print: "M6 7V3h8v4M6 14H3V7h14v7h-3M6 11.5h8V17H6z",
  sliders: `M3 6h7M14 6h3M3 14h3M10 14h7${ring(12, 6, 2)}${ring(8, 14, 2)}`,
  help: `${ring(10, 10, 7.5)}M7.8 8a2.2 2.2 0 1 1 3.2 2c-.7.4-1 .8-1 1.4M10 13.9v.1`,
  link: "M8.5 11.5l3-3M9 6l1.5-1.5a3.5 3.5 0 0 1 5 5L14 11M11 14l-1.5 1.5a3.5 3.5 0 0 1-5-5L6 9",
  note: "M4 16l.75-3.25L13.5 4L16 6.5l-8.75 8.75zM11.75 5.75l2.5 2.5",
  check: "M4 10.5l4 4l8-9",
  close: "M5 5l10 10M15 5L5 15",
  undo: "M7 4L3.5 7.5L7 11M3.5 7.5H12a4.25 4.25 0 0 1 0 8.5H8",
  skip: "M5 5l5 5l-5 5M11 5l5 5l-5 5",
  play: "M6.5 4.5l9 5.5l-9 5.5z",
  up: "M5.5 12.5L10 8l4.5 4.5",
  down: "M5.5 8L10 12.5L14.5 8",
};

export type IconName = keyof typeof paths;

export function icon(name: IconName): SVGElement {
  const attributes = { class: "icon", viewBox: "0 0 20 20", "aria-hidden": "true" };
  return svg("svg", attributes, svg("path", { d: paths[name] }));
}
