// A KiCad board of 100 by 60 mm, with features large enough to find by their pixels.

const netNumbers = { "": 0, GND: 1, "+5V": 2, SIG: 3 };
const net = (name) => `(net ${netNumbers[name]} "${name}")`;

/** Pads 1 and 2 are 3 mm square, 2 mm left and right of the part's position. */
function twoPads({ side, throughHole, nets, numbers = [1, 2], functions = [] }) {
  const pad = (number, x) =>
    throughHole
      ? `(pad "${number}" thru_hole circle (at ${x} 0) (size 3.6 3.6) (drill 1) (layers "*.Cu")`
      : `(pad "${number}" smd rect (at ${x} 0) (size 3 3) (layers "${side}.Cu")`;
  const purpose = (i) => (functions[i] ? `(pinfunction "${functions[i]}")` : "");
  return [-2, 2]
    .map((x, i) => `${pad(numbers[i], x)} ${net(nets[i] ?? "")} ${purpose(i)})`)
    .join("\n");
}

function footprint(part) {
  const { reference, value, at, id = reference, name = "R_0805", side = "F", fields = {} } = part;
  const properties = Object.entries({ Reference: reference, Value: value, ...fields }).map(
    ([key, text], i) =>
      `(property "${key}" ${JSON.stringify(text)} (at 0 ${10 * i} 0) (layer "${side}.SilkS")
        ${part.labelled ? "" : "(hide yes)"} (effects (font (size 5 5) (thickness 0.8))))`,
  );
  return `(footprint ${JSON.stringify(`Test:${name}`)} (layer "${side}.Cu") (at ${at.join(" ")})
    (uuid ${JSON.stringify(id)}) ${properties.join("\n")}
    (attr ${part.throughHole ? "through_hole" : "smd"} ${part.unfitted ? "dnp" : ""})
    ${part.content ?? ""} ${part.pads ?? twoPads({ side, nets: [], ...part })})`;
}

export function line(layer, [x1, y1], [x2, y2], kind = "gr_line") {
  return `(${kind} (start ${x1} ${y1}) (end ${x2} ${y2}) (stroke (width 1)) (layer "${layer}"))`;
}

export function text(content, [x, y], size, layer = "F.SilkS") {
  const mirror = layer.startsWith("B") ? "(justify mirror)" : "";
  return `(gr_text ${JSON.stringify(content)} (at ${x} ${y}) (layer "${layer}")
    (effects (font (size ${size} ${size}) (thickness 0.8)) ${mirror}))`;
}

export const track = (layer, y) =>
  `(segment (start 30 ${y}) (end 50 ${y}) (width 1.5) (layer "${layer}") (net 3))`;

const rectangle = (left, top, right, bottom) =>
  `(pts (xy ${left} ${top}) (xy ${right} ${top}) (xy ${right} ${bottom}) (xy ${left} ${bottom}))`;

export const usualParts = [
  { reference: "R1", value: "10k", at: [10, 10], nets: ["+5V", "SIG"] },
  { reference: "R2", value: "10k", at: [85, 10] },
  { reference: "R10", value: "10k", at: [22, 10] },
  { reference: "R4", value: "120", at: [34, 10] },
  { reference: "R5", value: "4k7", at: [46, 10], name: "R_1206" },
  { reference: "C1", value: "0,1uF", at: [10, 25], nets: ["+5V", "GND"] },
  { reference: "C2", value: "470n", at: [22, 25] },
  { reference: "C3", value: "22p", at: [34, 25], side: "B" },
  { reference: "J1", value: "Power", at: [10, 50], name: "Header", throughHole: true },
  { reference: "R9", value: "0R", at: [58, 10], unfitted: true },
  {
    reference: "SH1",
    value: "Shield",
    at: [22, 25],
    name: "Can",
    pads: `(pad "1" smd rect (at 0 6) (size 2 2) (layers "F.Cu"))`,
    content: line("F.CrtYd", [-5, -4], [5, -4], "fp_line"),
    fields: { Datasheet: "https://example.com/shield.pdf" },
  },
];

const usualItems = [
  track("F.Cu", 40),
  track("In1.Cu", 45),
  track("B.Cu", 50),
  `(via (at 50 40) (size 3) (drill 1) (layers "F.Cu" "B.Cu") (net 3))`,
  `(zone (net 1) (net_name "GND") (layer "F.Cu") (fill yes) (polygon ${rectangle(75, 40, 95, 55)})
    (filled_polygon (layer "F.Cu") ${rectangle(75, 40, 95, 55)}))`,
  line("F.SilkS", [60, 22], [70, 22]),
  line("F.Fab", [60, 28], [70, 28]),
];

export function testBoard({ title = "Probe", date = "2026-01-02", ...content } = {}) {
  const { parts = usualParts, items = usualItems } = content;
  return `(kicad_pcb (version 20240108) (generator "pcbnew")
    (title_block (title ${JSON.stringify(title)}) (date "${date}") (rev "B") (company "Acme"))
    (layers (0 "F.Cu" signal) (1 "In1.Cu" signal) (2 "In2.Cu" signal) (31 "B.Cu" signal)
      (36 "B.SilkS" user) (37 "F.SilkS" user) (39 "F.Mask" user) (44 "Edge.Cuts" user) (46 "B.CrtYd" user)
      (47 "F.CrtYd" user) (48 "B.Fab" user) (49 "F.Fab" user))
    ${Object.keys(netNumbers).map(net).join(" ")}
    (gr_rect (start 0 0) (end 100 60) (stroke (width 0.05)) (layer "Edge.Cuts"))
    ${parts.map(footprint).join("\n")}
    ${items.join("\n")})`;
}

const eagleCorners = (left, top, right, bottom) =>
  [`${left} ${top}`, `${right} ${top}`, `${right} ${bottom}`, `${left} ${bottom}`]
    .map((corner) => corner.replace(/(.*) (.*)/, '<vertex x="$1" y="-$2"/>'))
    .join("");

/** Of the same size. Eagle stores only the boundary of a pour. */
export const boardWithUnfilledZone = `<?xml version="1.0"?><eagle version="9.6.2"><drawing><board>
  <plain><polygon width="0.05" layer="20">${eagleCorners(0, 0, 100, 60)}</polygon></plain>
  <signals><signal name="GND">
    <polygon width="0.2" layer="1">${eagleCorners(20, 20, 80, 50)}</polygon>
  </signal></signals></board></drawing></eagle>`;
