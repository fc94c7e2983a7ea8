// One small drawing in each format of graphs. Of its three edges, the first two collide.
import { clarify } from "../../mod.ts";

const PLACES = { a: [0, 0], b: [300, 0], c: [300, 20], d: [0, 200] };
const each = (line) => Object.entries(PLACES).map(([id, [x, y]]) => line(id, x, y)).join("\n");
const eachEdge = (line) => ["b", "c", "d"].map(line).join("\n");

export const GRAPHML = `<?xml version='1.0' encoding='utf-8'?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="d0" for="node" attr.name="x" attr.type="double" />
  <key id="d1" for="node" attr.name="y" attr.type="double" />
  <graph edgedefault="undirected">
${
  each((id, x, y) =>
    `    <node id="${id}"><data key="d0">${x}.0</data><data key="d1">${y}.0</data></node>`
  )
}
${eachEdge((id) => `    <edge source="a" target="${id}" />`)}
  </graph>
</graphml>
`;

export const GEXF = `<?xml version="1.0" encoding="UTF-8"?>
<gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz" version="1.3">
  <graph defaultedgetype="directed">
    <nodes>
${
  each((id, x, y) =>
    `      <node id="${id}" label="${id} &amp; co"><viz:position x="${x}" y="${y}"/></node>`
  )
}
    </nodes>
    <edges>
${eachEdge((id) => `      <edge source="a" target="${id}" weight="2.0"/>`)}
    </edges>
  </graph>
</gexf>
`;

export const yedNode = (id, x, y) =>
  `<node id="${id}"><data key="n"><y:ShapeNode>
  <y:Geometry height="16.0" width="40.0" x="${x - 20}" y="${y - 8}"/><y:Fill color="#FFCC00"/>
  <y:NodeLabel>${id}</y:NodeLabel><y:Shape type="rectangle"/></y:ShapeNode></data></node>`;

export const yedEdge = (source, target, bends = [], color = "#000000") =>
  `<edge source="${source}" target="${target}"><data key="e"><y:PolyLineEdge>
  <y:Path sx="0.0" sy="0.0" tx="0.0" ty="0.0">${
    bends.map(([x, y]) => `<y:Point x="${x}" y="${y}"/>`).join("")
  }</y:Path>
  <y:LineStyle color="${color}" type="line" width="1.0"/>
  <y:Arrows source="none" target="standard"/></y:PolyLineEdge></data></edge>`;

export const yedFile = (...parts) =>
  `<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
<key for="node" id="n" yfiles.type="nodegraphics"/><key for="edge" id="e" yfiles.type="edgegraphics"/>
<graph edgedefault="directed" id="G">\n${parts.join("\n")}\n</graph>\n</graphml>\n`;

export const YED_NODES = each(yedNode);
export const YED = yedFile(YED_NODES, eachEdge((id) => yedEdge("a", id)));

export const CYTOSCAPE = `{
  "elements" : {
    "nodes" : [
${
  each((id, x, y) =>
    `      { "data" : { "id" : "${id}" }, "position" : { "x" : ${x}.0, "y" : ${y}.0 } },`
  ).slice(0, -1)
}
    ],
    "edges" : [
${eachEdge((id) => `      { "data" : { "source" : "a", "target" : "${id}" } },`).slice(0, -1)}
    ]
  }
}
`;

/** The result of `clarify`, with its warnings. */
export async function colored(input, options = {}) {
  const warnings = [];
  const result = await clarify(input, { ...options, onWarning: (text) => warnings.push(text) });
  return { ...result, warnings };
}

/** The node-link JSON of any input. */
export async function asNodeLink(input, options = {}) {
  return JSON.parse((await colored(input, { ...options, format: "json" })).text);
}
