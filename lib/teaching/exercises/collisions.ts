/** The exercises of notebook 1. */
import { colorGraph } from "../../api/color_graph.ts";
import { counted } from "../../model/words.ts";
import { difference } from "../measures.ts";
import { collisions, type Network } from "../network.ts";
import { checker, isNear, notYet, quoted, right } from "./verdict.ts";

type Pairs = [string, string][];

/** Two edges that collide only once the drawing is twice as wide. */
export const stretched = checker((drawing: Network) => {
  const count = drawing.links.length;
  if (count !== 2) return notYet(`Draw two edges: this drawing has ${count}.`);
  if (collisions(drawing).length) return notYet("They collide already. Open the angle past 15°.");
  const wide = { ...drawing, nodes: drawing.nodes.map((node) => ({ ...node, x: 2 * node.x })) };
  if (!collisions(wide).length) {
    return notYet("They are still clear of each other at twice the width. Make them flatter.");
  }
  return right("The graph is the same, and only the wide drawing has a collision.");
});

/** A function that scores a colouring. */
export const cdiff = checker((score: (pairs: Pairs, colors: Map<string, string>) => number) => {
  const colors = new Map([["a", "#ff0000"], ["b", "#000080"], ["c", "#000000"], ["d", "#ff0000"]]);
  const trials: Pairs[] = [[["a", "b"], ["b", "c"], ["c", "d"]], [["a", "b"]], [["a", "d"]]];
  for (const pairs of trials) {
    const gaps = pairs.map(([a, b]) => difference(colors.get(a)!, colors.get(b)!));
    const given = score(pairs, colors);
    if (isNear(given, Math.min(...gaps))) continue;
    const hint = given === 0 ? " Edges that do not collide may share a colour." : "";
    return notYet(
      `On a test whose collisions differ by ${gaps.map((gap) => gap.toFixed(1)).join(", ")}, ` +
        `yours gave ${quoted(given)}. A colouring is as good as its worst collision.${hint}`,
    );
  }
  return right("It takes the least difference, and looks only at pairs that collide.");
});

/** A function that lists every two of some names. `names` are those of a drawing's edges. */
export const everyPair = checker((pairsOf: (names: string[]) => Pairs, names: string[]) => {
  const given = pairsOf([..."abcd"]);
  if (!Array.isArray(given)) return notYet(`Return a list of pairs, and not ${quoted(given)}.`);
  const found = given.map((pair) => pair.toSorted().join(""));
  const missing = ["ab", "ac", "ad", "bc", "bd", "cd"].find((pair) => !found.includes(pair));
  if (missing) return notYet(`For a, b, c and d, the pair ${quoted([...missing])} is missing.`);
  if (found.length > 6) {
    return notYet(
      `Four names make 6 pairs, and you gave ${found.length}. List each pair once, and pair no ` +
        "name with itself.",
    );
  }
  const { colors, cdiff } = colorGraph(pairsOf(names)).report;
  return right(
    `Keeping every two edges apart takes ${counted(colors, "colour")}, and cdiff is only ` +
      `${cdiff?.toFixed(1)}.`,
  );
});
