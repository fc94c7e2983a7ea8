// Files go from NetworkX through Clarify and back, so that neither side's fixtures are our own.
import { deepStrictEqual, ok, strictEqual } from "node:assert";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inFolder, run } from "../../helpers/cli_helpers.ts";
import { colored } from "../../helpers/graph_files.ts";

// Debian's package serves only Debian's own Python, which need not be the first on PATH.
const python = ["python3", "/usr/bin/python3"]
  .find((name) => run([name, "-c", "import networkx"]).status === 0);

const WRITE = `
import json, networkx as nx
G = nx.karate_club_graph()
nx.write_graphml(G, "g.graphml")
nx.write_gexf(G, "g.gexf")
nx.write_edgelist(G, "g.txt")
json.dump(nx.cytoscape_data(G), open("g.cyjs", "w"))
`;

const READ = `
import inspect, json, networkx as nx
links = {"edges": "links"} if "edges" in inspect.signature(nx.node_link_graph).parameters else {}
graphs = [
    nx.karate_club_graph(),
    nx.read_graphml("g.graphml"),
    nx.read_gexf("g.gexf"),
    nx.cytoscape_graph(json.load(open("g.cyjs"))),
    nx.node_link_graph(json.load(open("g.txt")), **links),
]
print(json.dumps([{
    "edges": sorted([*sorted([int(a), int(b)]), w] for a, b, w in G.edges(data="weight")),
    "colors": len({color for _, _, color in G.edges(data="color") if color}),
} for G in graphs]))
`;

function runPython(program, cwd) {
  const { status, out, err } = run([python, "-c", program], { cwd });
  strictEqual(status, 0, err);
  return out;
}

Deno.test("NetworkX reads back the files that it wrote", { ignore: !python }, async () => {
  await inFolder({}, async (folder) => {
    runPython(WRITE, folder);
    for (const name of ["g.graphml", "g.gexf", "g.cyjs", "g.txt"]) {
      const path = join(folder, name);
      const format = name === "g.txt" ? "json" : undefined;
      const { bytes, warnings } = await colored(readFileSync(path), { name, format });
      deepStrictEqual(warnings, [], name);
      writeFileSync(path, bytes);
    }
    const [original, graphml, gexf, cytoscape, nodeLink] = JSON.parse(runPython(READ, folder));
    for (const { edges } of [graphml, gexf, cytoscape, nodeLink]) {
      deepStrictEqual(edges, original.edges);
    }
    // NetworkX does not read the colour of an edge from GEXF.
    for (const { colors } of [graphml, cytoscape, nodeLink]) ok(colors > 2);
  });
});
