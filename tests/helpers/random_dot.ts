// Seeded DOT graphs that mix Graphviz's attributes at random.
import { seededRandom } from "../../lib/model/random.ts";

const ENGINES = ["dot", "dot", "dot", "dot", "neato", "fdp", "sfdp", "circo", "twopi", "osage"];

/** Each attribute, with its values. */
const GRAPH = {
  concentrate: ["true"],
  rankdir: ["LR", "BT", "RL"],
  ratio: ["0.4", "2", "fill", "compress", "expand", "auto"],
  size: ["3,3", "8,5!"],
  splines: ["ortho", "polyline", "curved", "true", "false", "none"],
  label: ["A title", "\\ntwo\\llines"],
  labelloc: ["t"],
  labeljust: ["l", "r"],
  compound: ["true"],
  bgcolor: ["ivory", "white:lightblue", "transparent"],
  fontname: ["Helvetica", "monospace"],
  pad: ["0.5"],
  margin: ["0.3"],
  nodesep: ["0.8"],
  overlap: ["scale", "scalexy", "true"],
  pack: ["true"],
  rotate: ["90"],
  dpi: ["150"],
  outputorder: ["edgesfirst"],
  newrank: ["true"],
};
const CLUSTER = {
  label: ["A part", "A part with a long name"],
  style: ["filled", "rounded", "dashed", "invis"],
  labelloc: ["b"],
  labeljust: ["l"],
  bgcolor: ["gray", "yellow:orange"],
  margin: ["20"],
  peripheries: ["0"],
};
const NODE = {
  shape: [
    "box",
    "egg",
    "house",
    "circle",
    "doublecircle",
    "point",
    "diamond",
    "plain",
    "note",
    "star",
    "cylinder",
  ],
  label: ["a longer label", "two\\nlines", "", "é & <b>"],
  xlabel: ["beside"],
  style: ["filled", "rounded", "dashed", "invis", "bold", "diagonals"],
  fillcolor: ["green", "yellow:orange"],
  fontname: ["Helvetica", "Courier", "sans-serif", "monospace", "serif"],
  fontsize: ["9", "22"],
  peripheries: ["0", "2", "3"],
  penwidth: ["3"],
  width: ["1.5", "0.2"],
  fixedsize: ["true", "shape"],
  regular: ["true"],
  orientation: ["30"],
  margin: ["0.3,0.1"],
  URL: ["page.html?a=1"],
  tooltip: ["about it"],
};
const EDGE = {
  label: ["go", "a long way"],
  xlabel: ["x"],
  headlabel: ["1"],
  taillabel: ["many"],
  dir: ["both", "back", "none"],
  arrowhead: ["diamond", "crow", "odot", "none"],
  arrowtail: ["inv", "tee"],
  arrowsize: ["2"],
  style: ["dashed", "bold", "invis", "tapered"],
  color: ["gray", "red:blue", "red;0.3:blue"],
  penwidth: ["2.5"],
  headport: ["n", "w", "p"],
  tailport: ["s", "e", "q"],
  headclip: ["false"],
  constraint: ["false"],
  minlen: ["2"],
  decorate: ["true"],
  samehead: ["one"],
  fontname: ["sans-serif", "Courier"],
  tooltip: ["why"],
};
const TABLES = [
  'shape=record, label="<p> left|{<q> up|down}"',
  'shape=Mrecord, label="{<p> one|<q> two}"',
  'shape=plain, label=<<table><tr><td port="p"><b>key</b></td><td port="q">x</td></tr></table>>',
];

/** A small graph, and the engine that it is meant for. Half of them name that engine themselves. */
export function randomDot(seed) {
  const random = seededRandom(seed);
  const below = (count) => Math.floor(random() * count);
  const pick = (list) => list[below(list.length)];
  const some = (attributes, chance) =>
    Object.entries(attributes).filter(() => random() < chance)
      .map(([name, values]) => `${name}="${pick(values)}"`).join(", ");

  const engine = pick(ENGINES);
  const directed = random() < 0.7;
  const nodes = 2 + below(8);
  const lines = [`graph [${some(GRAPH, 0.12)}]`];
  if (random() < 0.5) lines.push(`layout=${engine}`);
  // Without this, Clarify would make up for the step that the built-in sfdp lacks.
  if (engine === "sfdp") lines.push("overlap=scale");
  lines.push(`node [${some(NODE, 0.04)}]`, `edge [${some(EDGE, 0.03)}]`);
  for (let node = 0; node < nodes; node++) {
    lines.push(`n${node} [${random() < 0.12 ? pick(TABLES) : some(NODE, 0.07)}]`);
  }

  const clusters = nodes > 4 ? below(3) : 0;
  for (let at = 0; at < clusters; at++) {
    const second = random() < 0.3
      ? `subgraph cluster_in${at} { n${2 * at + 1} }`
      : `n${2 * at + 1}`;
    lines.push(`subgraph cluster_${at} { graph [${some(CLUSTER, 0.3)}]; n${2 * at}; ${second} }`);
  }

  function link(tail, head) {
    const toCluster = head < 2 * clusters && random() < 0.3 ? `[lhead=cluster_${head >> 1}]` : "";
    lines.push(`n${tail} ${directed ? "->" : "--"} n${head} [${some(EDGE, 0.05)}]${toCluster}`);
  }
  // A forest, and in most graphs further edges, with loops, twins and opposites among them.
  for (let node = 1; node < nodes; node++) {
    if (node === 1 || random() < 0.8) link(below(node), node);
  }
  for (let more = random() < 0.3 ? 0 : below(8); more > 0; more--) link(below(nodes), below(nodes));
  return { engine, dot: `${directed ? "digraph" : "graph"} {\n${lines.join("\n")}\n}\n` };
}

/** The same graph with each font that is only an alias replaced by the one that it stands for. */
export function withRealFonts(dot) {
  return dot.replaceAll('"sans-serif"', '"Helvetica"').replaceAll('"monospace"', '"Courier"')
    .replaceAll('"serif"', '"Times"');
}
