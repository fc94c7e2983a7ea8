// GraphML, GEXF and Cytoscape's JSON, whose colours go back into the file.
import { deepStrictEqual, doesNotMatch, match, ok, rejects, strictEqual } from "node:assert";
import { Buffer } from "node:buffer";
import * as fc from "fast-check";
import { ClarifyError } from "../../../mod.ts";
import {
  asNodeLink,
  colored,
  CYTOSCAPE,
  GEXF,
  GRAPHML,
  YED,
  YED_NODES,
  yedEdge,
  yedFile,
  yedNode,
} from "../../helpers/graph_files.ts";

const FILES = { GRAPHML, GEXF, YED, CYTOSCAPE };

/** Whether `text` can be made from `original` by insertions alone. */
function onlyGains(original, text) {
  let at = 0;
  for (const character of text) if (character === original[at]) at++;
  return at === original.length;
}

/** The look of each edge, as it is read back from a file. */
async function looksIn(text) {
  const dot = (await colored(text, { format: "dot" })).text;
  const edges = dot.match(/"a" -[->] .*/g);
  return edges.map((edge) => edge.match(/(?:color|style|penwidth)="[^"]*"/g)?.sort().join() ?? "");
}

for (const [name, file] of Object.entries(FILES)) {
  Deno.test(`${name} gains colours that are read back, and loses nothing`, async () => {
    const { text, report, warnings } = await colored(file);
    deepStrictEqual([report.collisions, warnings], [1, []]);
    ok(onlyGains(file.replaceAll("#000000", "#"), text));
    const [first, second, third] = await looksIn(text);
    ok(first !== second && third === "");
    deepStrictEqual([first, second, third], await looksIn(file));
    strictEqual((await colored(text, { recolor: true })).text, text);
  });

  Deno.test(`${name} takes dashes`, async () => {
    const { text } = await colored(file, { vary: "style", styles: "dash" });
    const looks = await looksIn(text);
    match(looks.join(), /dashed|dotted/);
  });

  Deno.test(`${name} keeps the layout that it is given`, async () => {
    const { text } = await colored(file, { layout: "circo" });
    const laidOut = (await colored(file, { layout: "circo", format: "dot" })).text;
    strictEqual((await colored(text, { format: "dot" })).text, laidOut);
    ok(laidOut !== (await colored(file, { format: "dot" })).text);
  });

  Deno.test(`damaged ${name} is read or refused in words`, async () => {
    const words = file.split(/(?=["<>{}])|(?<=["<>{}])/);
    const odd = fc.constantFrom(
      "",
      "a",
      "-1",
      "1e99",
      "NaN",
      "null",
      "[]",
      "__proto__",
      "\\",
      "y:",
    );
    const change = fc.tuple(fc.nat(words.length - 1), odd);
    const property = fc.asyncProperty(fc.array(change, { maxLength: 2 }), async (changes) => {
      const text = changes.reduce((all, [at, word]) => all.with(at, word), words).join("");
      const result = await colored(text).catch((error) => ok(error instanceof ClarifyError, error));
      if (result) await colored(result.text);
    });
    await fc.assert(property, { seed: 1, numRuns: 100 });
  });
}

Deno.test("y grows upwards in Gephi and Graphviz, and downwards in yEd and Cytoscape", async () => {
  for (const [file, y] of [[GRAPHML, 200], [GEXF, 200], [YED, -200], [CYTOSCAPE, -200]]) {
    match((await colored(file, { format: "dot" })).text, new RegExp(`"d" \\[.*pos="0,${y}"`));
  }
});

Deno.test("a file without positions gains them, with the keys and the namespace they need", async () => {
  const graphml = '<graphml><key id="x" for="edge" attr.name="other"/><graph><node id="a">' +
    '<graph><node id="b"/></graph></node><edge source="a" target="b"/></graph></graphml>';
  const { text } = await colored(graphml);
  match(text, /other"\/><key id="x2" for="node" attr.name="x" attr.type="double"\/>.*<graph>/);
  match(text, /<node id="a"><data key="x2">[-\d.]+<\/data><data key="y">[-\d.]+<\/data><graph>/);

  const gexf = GEXF.replace(/<viz:.*?>| xmlns:viz="[^"]*"/g, "");
  match((await colored(gexf)).text, /xmlns:viz="http:\/\/gexf.net\/1.3\/viz".*<viz:position/s);
  const heaped = await asNodeLink(GEXF.replace(/([xy])="\d+"/g, '$1="0"'));
  strictEqual(new Set(heaped.nodes.map(({ x, y }) => `${x},${y}`)).size, 4);
});

Deno.test("an edge keeps its own colour, but not one that all edges share", async () => {
  const tinted = (pattern) => GEXF.replace(pattern, '$1><viz:color r="9" g="9" b="200"/></edge>');
  const one = await colored(tinted(/(<edge .*)\/>/));
  match(one.warnings.join(), /1 edge keeps/);
  const all = await colored(tinted(/(<edge .*)\/>/g));
  strictEqual(all.text.match(/b="200"/g).length, 1);
  strictEqual(all.text.match(/<viz:color/g).length, 3);

  const yed = yedFile(YED_NODES, yedEdge("a", "b", [], "#FF0000"), yedEdge("a", "c"));
  match((await colored(yed)).text, /#FF0000.*LineStyle color="#(?!000000)/s);
});

Deno.test("Gephi's channels agree with the new colour", async () => {
  const keys = [..."rgb"].map((id) =>
    `<key id="${id}" for="edge" attr.name="${id}" attr.type="int"/>`
  );
  const data = [..."rgb"].map((id) => `<data key="${id}">7</data>`).join("");
  const file = GRAPHML.replace("<graph ", `${keys.join("")}<graph `)
    .replace(/(<edge .*) \/>/g, `$1>${data}</edge>`);
  const { text } = await colored(file);
  const [, r, g, b, hex] = /"r">(\d+).*?"g">(\d+).*?"b">(\d+).*?"color">#(\w+)/.exec(text);
  strictEqual(Buffer.from([+r, +g, +b]).toString("hex"), hex);
});

Deno.test("a translucent edge stays translucent for a reader", async () => {
  const faint = GEXF.replace(/(<edge .*)\/>/g, '$1><viz:color hex="#000000" alpha="0.5"/></edge>');
  const { text } = await colored(faint, { readable: true });
  match(text, /<viz:color hex="#(?!000000)\w{6}" alpha="0\.\d+"\/>/);
});

Deno.test("yEd's bends decide what collides, and are drawn", async () => {
  const around = yedFile(YED_NODES, yedEdge("a", "b", [[0, -90], [300, -90]]), yedEdge("a", "c"));
  const { text, report } = await colored(around, { format: "dot" });
  strictEqual(report.collisions, 0);
  match(text, /pos="e,300,8 0,8 .*0,90 .*300,90 .*300,18"/);
  match((await colored(around, { format: "svg" })).text, /#ffcc00.*>a<\/text>/s);
});

Deno.test("a closed group of yEd hides its members, and an open one is a frame", async () => {
  const group = (type) =>
    yedNode("g", 150, 10).replace(">", ` yfiles.foldertype="${type}">`)
      .replace(
        "</node>",
        `<graph>${YED_NODES}${yedEdge("a", "b")}${yedEdge("a", "c")}</graph></node>`,
      );
  const dotOf = (type) =>
    colored(yedFile(group(type), yedNode("z", 0, 400), yedEdge("z", "d")), { format: "dot" });
  const [open, closed] = [await dotOf("group"), await dotOf("folder")];
  deepStrictEqual([open.report.collisions, closed.report.collisions], [1, 0]);
  match(open.text, /subgraph cluster.*"z" -> "d"/s);
  match(closed.text, /"z" -> "g"/);
  doesNotMatch(closed.text, /"d"/);
});

Deno.test("XML is written in the encoding that it declares", async () => {
  const named = GEXF.replace("a &amp;", "\xe9");
  const wide = await colored(Buffer.from(`\ufeff${named.replace("UTF-8", "UTF-16")}`, "utf16le"));
  match(Buffer.from(wide.bytes).toString(), /encoding="UTF-8".*"é co"/s);
  const narrow = await colored(Buffer.from(named.replace("UTF-8", "ISO-8859-1"), "latin1"));
  match(Buffer.from(narrow.bytes).toString("latin1"), /encoding="ISO-8859-1".*"é co"/s);
});

Deno.test("each shape of Cytoscape's JSON is read", async () => {
  const { nodes, edges } = JSON.parse(CYTOSCAPE).elements;
  const parent = { data: { id: "p" } };
  const child = { ...nodes[0], data: { id: "a", parent: "p" } };
  const mixed = [...edges, parent, child, ...nodes.slice(1)];
  for (const json of [{ nodes, edges }, mixed, { elements: mixed }]) {
    const { text, report, warnings } = await colored(JSON.stringify(json), { format: "json" });
    deepStrictEqual([report.collisions, warnings], [1, []]);
    match(text, /"color":("#\w{6}")\},"style":\{"line-color":\1/);
  }
  const style = [{ selector: ".hot", style: { "line-color": "red" } }];
  match((await colored(JSON.stringify({ elements: mixed, style }))).warnings.join(), /style sheet/);
});

Deno.test("a fault in one of these files has its place", async () => {
  await rejects(colored(GEXF.replace('target="c"', 'target="q"')), /line 12, column 7: .*"q"/);
  await rejects(colored(GEXF.replace('y="20"', 'y="2,5"')), /line 7.*y must be a number.*"2,5"/);
  await rejects(colored(GRAPHML.replace('id="c"', 'id="b"')), /line 8.*second node.*"b"/);
  await rejects(
    colored(CYTOSCAPE.replace('"target" : "c"', '"target" : 7')),
    /elements.edges\[1\], 7/,
  );
});

Deno.test("of yEd Live's file the positions are read, with a warning", async () => {
  const file = GRAPHML.replace('"x"', '"NodeGeometry"').replace(
    /(\d+)\.0<\/data><data key="d1">(\d+)\.0/g,
    '<y:RectD X="$1" Y="$2" Width="60" Height="20"/>',
  );
  const { x, y } = (await asNodeLink(file)).nodes[3];
  deepStrictEqual([x, y], [30, 210]);
  match((await colored(file)).warnings.join(), /yEd Live.*SVG/);
});

Deno.test("a node's own colour is in the picture and in the DOT", async () => {
  const files = [
    GEXF.replace("<viz:position", '<viz:color r="18" g="52" b="86"/>$&'),
    GRAPHML.replace('<node id="a">', '$&<data key="color">#123456</data>'),
    CYTOSCAPE.replace('"id" : "a"', '$&, "color" : "#123456"'),
  ];
  for (const file of files) {
    match((await colored(file, { format: "svg" })).text, /<circle [^>]*fill="#123456"/);
    match((await colored(file, { format: "dot" })).text, /"a" \[.*color="#123456"/);
  }
});

Deno.test("yEd's labels and positions reach JSON, and what a picture lacks is told", async () => {
  const file = YED.replace(">d</y:", ">Depot</y:");
  deepStrictEqual((await asNodeLink(file)).nodes[3], { id: "d", label: "Depot", x: 0, y: 200 });
  deepStrictEqual((await colored(file, { format: "svg" })).warnings, []);
  const starred = file.replace("rectangle", "star5");
  deepStrictEqual((await colored(starred)).warnings, []);
  match((await colored(starred, { format: "svg" })).warnings.join(), /1 node more plainly/);
});
