// What the installed Graphviz makes of a file, for tests with `ignore: !has.graphviz`.
import { ok, strictEqual } from "node:assert";
import { hexToLab } from "../../lib/color/convert.ts";
import { simulate } from "../../lib/color/vision.ts";
import { run } from "./cli_helpers.ts";

/** Runs one of Graphviz's programs, and returns its output as bytes. */
export function graphviz(command, input) {
  const words = Array.isArray(command) ? command : command.split(" ");
  const { status, bytes, err } = run(words, { input });
  strictEqual(status, 0, `${words[0]}: ${err}`);
  return bytes;
}

const DUMP = String.raw`
BEGIN {
  void fields(graph_t whole, obj_t item, string kind) {
    string key;
    for (key = fstAttr(whole, kind); key != ""; key = nxtAttr(whole, kind, key))
      if (aget(item, key) != "") printf("\002%s\002%s", key, aget(item, key));
  }
  graph_t queue[int]; graph_t part; node_t member; int first; int last;
}
BEG_G {
  printf("\001G"); fields($G, $G, "G");
  queue[0] = $G; last = 1;
  for (first = 0; first < last; first++) {
    for (part = fstsubg(queue[first]); part; part = nxtsubg(part)) {
      queue[last++] = part;
      printf("\001S\002 name\002%s\002 edges\002%d\002 nodes\002", part.name, nEdges(part));
      for (member = fstnode(part); member; member = nxtnode_sg(part, member))
        printf("%s,", member.name);
      fields($G, part, "G");
    }
  }
}
N { printf("\001N\002 name\002%s", name); fields($G, $, "N"); }
E { printf("\001E\002 tail\002%s\002 head\002%s", tail.name, head.name); fields($G, $, "E"); }`;

/**
 * Each graph as gvpr reads it: `{ attributes, nodes, edges, subgraphs }`. An item is its attributes,
 * with `" name"`, or `" tail"` and `" head"`. Attributes that match `ignored` are left out.
 */
export function readByGraphviz(dot, ignored = /^$/) {
  const graphs = [];
  for (const record of graphviz(["gvpr", DUMP], dot).toString("latin1").split("\x01").slice(1)) {
    const [kind, ...words] = record.split("\x02");
    const item = Object.fromEntries(
      words.flatMap((name, at) => at % 2 || ignored.test(name) ? [] : [[name, words[at + 1]]]),
    );
    if (kind === "S" && item[" name"].startsWith("%")) delete item[" name"];
    if (kind === "G") graphs.push({ attributes: item, nodes: [], edges: [], subgraphs: [] });
    else graphs.at(-1)[{ N: "nodes", E: "edges", S: "subgraphs" }[kind]].push(item);
  }
  for (const { subgraphs } of graphs) sortItems(subgraphs);
  return graphs;
}

export function sortItems(items) {
  const key = (item) => JSON.stringify(Object.entries(item).sort());
  return items.sort((a, b) => key(a) < key(b) ? -1 : 1);
}

/** CIE76 between two `#rrggbb` colours. */
export function difference(a, b) {
  const [first, second] = [a, b].map(hexToLab);
  return Math.hypot(...first.map((value, axis) => value - second[axis]));
}

export function differenceFor(vision, a, b) {
  return difference(simulate(a, vision), simulate(b, vision));
}

export function assertApart(a, b, what = "") {
  ok(a && b && difference(a, b) >= 60, `${what}: ${a} and ${b} are not apart`);
}
