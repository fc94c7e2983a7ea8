/** The exercises of notebook 4. */
import { colorGraph } from "../../api/color_graph.ts";
import { checker, notYet, quoted, right } from "./verdict.ts";

type Pairs = [string, string][];

/** A graph that cannot reach the ceiling of its largest clique. */
export const looseCeiling = checker((pairs: Pairs) => {
  const { cdiff, bestKnown, clique } = colorGraph(pairs).report;
  if (cdiff === null || bestKnown === null) return notYet("Give at least one pair of nodes.");
  const figures = `ω is ${clique}, the ceiling is ${bestKnown.toFixed(1)}, and the clique method ` +
    `reaches ${cdiff.toFixed(1)}.`;
  if (cdiff < 0.99 * bestKnown) return right(`${figures} A bound can be loose.`);
  return notYet(`${figures} Find a graph that needs more than ω classes.`);
});

/** A function that sorts a graph's nodes into few classes, with no two neighbours in one. */
export const classes = checker(
  (classesOf: (graph: Map<string, string[]>) => Map<string, number>) => {
    for (const sketch of ["ab bc cd de", "ab bc ca cd de ec", "ab ac ad bc bd cd de ef fa"]) {
      const pairs = sketch.split(" ");
      const nodes = [...new Set(pairs.join(""))];
      const around = (node: string): string[] =>
        pairs.filter((pair) => pair.includes(node)).map((pair) => pair.replace(node, ""));
      const given = classesOf(new Map(nodes.map((node) => [node, around(node)])));
      if (!(given instanceof Map)) return notYet(`Return a Map, and not ${quoted(given)}.`);

      const graph = `In the graph with the pairs ${pairs.join(", ")}`;
      const missing = nodes.find((node) => given.get(node) === undefined);
      if (missing) return notYet(`${graph}, node ${missing} has no class.`);
      const clash = pairs.find(([a, b]) => given.get(a) === given.get(b));
      if (clash) {
        return notYet(`${graph}, the neighbours ${clash[0]} and ${clash[1]} share a class.`);
      }
      const used = new Set(given.values()).size;
      const enough = 1 + Math.max(...nodes.map((node) => around(node).length));
      if (used > enough) return notYet(`${graph}, you use ${used} classes. Use each one again.`);
    }
    return right("No two neighbours share a class, and classes are used again where they can be.");
  },
);
