import assert from "node:assert/strict";
import { convert, pageTest, writeFile } from "./harness.mjs";
import { assertNear, pictureFrom, View } from "./pixels.mjs";
import { testBoard } from "./test_board.mjs";

const equal = assert.deepEqual;

pageTest("exports the table as it is shown", async (user, page) => {
  const parts = [
    { reference: "R1", value: '1" long, thin', at: [10, 10] },
    { reference: "R2", value: "=1+1", at: [20, 10] },
    { reference: "R3", value: "-5V", at: [30, 10], unfitted: true },
    { reference: "R4", value: "1k", at: [40, 10], side: "B" },
  ];
  await user.open(convert({ board: testBoard({ parts, title: "A/B" }) }));
  await user.control("Placed: R1").click();
  await user.toggle("Columns", "Footprint");
  await user.button("Front").click();

  const csv = await user.save("CSV", () => page.getByText("limited to the front").waitFor());
  equal(csv.name, "A_B.csv");
  equal(String(csv.bytes).split("\r\n"), [
    '\ufeff"#","Sourced","Placed","References","Value","Quantity","Notes"',
    '"1","","✓","R1","1"" long, thin","1",""',
    `"2","","","R2","'=1+1","1",""`,
    '"3","","","R3","-5V","0","Not fitted"',
    "",
  ]);
  const text = await user.save("Text");
  equal(String(text.bytes).split("\n")[1], '1\t\t✓\tR1\t1" long, thin\t1\t');
  await user.inMenu("Save and export", () => user.button("Copy").click());
  await page.getByText("Copied the table.").waitFor();
  equal(await page.evaluate(() => navigator.clipboard.readText()), String(text.bytes));
});

pageTest("exports pictures with the selection", async (user, page) => {
  await user.open();
  await user.cell("C3").click();
  const back = await user.save("Back");
  const opaque = await pictureFrom(page, back.bytes);
  const [board, lit] = [opaque.find("board"), opaque.find("selected")];
  equal([back.name, opaque.width, opaque.height], ["Probe.B.B.png", 1000, 1000]);
  equal(opaque.colourAt([0, 0]), "backdrop");
  assertNear((lit.left + lit.width / 2 - board.left) / board.width, 1 - 0.34, 0.01);

  const front = await user.save("Front", async () => {
    await user.control("Width").fill("400");
    await user.control("Height").fill("300");
    await user.control("Transparent background").click();
  });
  const clear = await pictureFrom(page, front.bytes);
  equal([clear.width, clear.height, clear.channelsAt([0, 0])[3]], [400, 300, 0]);
  assert.ok(clear.find("zone").count > 0);
});

const userScript = `
  const heard = [];
  window.heard = heard;
  window.seen = { closing: "</script><!--", parts: pcbdata.footprints.length };
  addEventListener("load", () => (seen.loads = (seen.loads ?? 0) + 1));
  EventHandler.registerCallback(IBOM_EVENT_TYPES.CHECKBOX_CHANGE_EVENT, () => { throw "mine"; });
  EventHandler.registerCallback(IBOM_EVENT_TYPES.ALL, (event) => heard.push(event));`;

function customPage() {
  const files = {
    css: ":root { --pad-color: #010203; } /* </style> */",
    js: userScript,
    header: "<p id=above>Above</p>",
    footer: "<p id=below>Below</p>",
  };
  const flags = Object.entries(files).flatMap(([k, text]) => [`--user-${k}`, writeFile(k, text)]);
  return convert({ flags: [...flags, "--board-rotation", "358", "--no-redraw-on-drag"] });
}

pageTest("adds the user's style, script, header and footer, once each", async (user, page) => {
  await user.open(customPage());
  await user.open(writeFile("copy.html", (await user.save("Save a copy")).bytes));
  const top = async (selector) => (await page.locator(selector).boundingBox()).y;
  assert.ok((await top("#above")) < (await top("h1")));
  assert.ok((await top("#below")) > (await top(".totals")));
  equal(await page.evaluate(() => window.seen), { closing: "</script><!--", parts: 11, loads: 1 });
  const front = await View.of(page);
  equal((await front.picture()).channelsAt(front.at(8, 10)), [1, 2, 3, 255]);
});

pageTest(
  "gives scripts InteractiveHtmlBom's events and globals",
  async (user, page) => {
    const last = (type) =>
      page.evaluate((t) => window.heard.findLast((e) => e.eventType === t).args, type);
    await user.open(customPage());
    await user.control("Filter").fill("120");
    await user.control("Placed: R4").click();
    const [refs, checkboxes] = [[["R4", 3]], ["Sourced", "Placed"]];
    equal(await last("highlightEvent"), { rowid: "bomrow1", refs, net: null });
    equal(await last("checkboxChangeEvent"), { checkbox: "Placed", refs, state: "checked" });
    const table = { filter: "120", reflookup: "", checkboxes, bommode: "grouped" };
    equal(await last("bomBodyChangeEvent"), table);
    await user.button("Nets").click();
    await user.control("Filter").fill("gnd");
    equal(await last("highlightEvent"), { rowid: "bomrow1", refs: null, net: "GND" });

    const [pcbdata, config, settings] = await page.evaluate("[pcbdata, config, settings]");
    equal(pcbdata.bom.fields[3], ["120", "R_0805"]);
    equal([pcbdata.bom.B, pcbdata.bom.skipped], [[[["C3", 7]]], [9]]);
    const pad = { layers: ["F"], pos: [8, 10], size: [3, 3], angle: 0, offset: [0, 0] };
    equal(pcbdata.footprints[0].pads[0], {
      ...pad,
      shape: "rect",
      type: "smd",
      pin1: 1,
      net: "+5V",
    });
    equal(pcbdata.tracks.B[0], { start: [30, 50], end: [50, 50], width: 1.5, net: "SIG" });
    equal([config.fields, config.redraw_on_drag], [["Value", "Footprint"], false]);
    equal([settings.bommode, settings.checkboxStoredRefs.Placed], ["netlist", "3"]);
  },
  { errors: /^mine$/ },
);
