/** How a DOT graph looks before it is painted. */
import { over } from "../../color/blend.ts";
import type { DotGraph } from "../../dot/graph.ts";
import { colorsOf, isClear, ownLineStyle } from "../../dot/looks.ts";
import { type ColorRequest, graphvizColors } from "../../graphviz/colors.ts";
import type { DrawingOptions } from "../../model/options.ts";
import type { PresentLooks } from "../../paint/edges.ts";
import { backdropOf } from "../../color/backdrop.ts";

/** The graph's `bgcolor` as it shows on white; of a gradient, the first colour. */
export async function backgroundOf(graph: DotGraph): Promise<string | undefined> {
  const list = graph.graphAttribute("bgcolor"), scheme = graph.graphAttribute("colorscheme");
  if (!list) return undefined;
  const [ink] = await graphvizColors([{ color: colorsOf(list)[0], scheme }]);
  return over(ink, "#ffffff");
}

export async function presentLooks(
  graph: DotGraph,
  hidden: Uint8Array,
  options: DrawingOptions,
): Promise<PresentLooks> {
  const { background, minContrast } = backdropOf(options);
  const ownsColor = (edge: number): boolean => Boolean(graph.ownEdgeAttribute(edge, "color"));
  const keyOf = (edge: number): string =>
    `${graph.edgeAttribute(edge, "colorscheme") ?? ""}\0${graph.edgeAttribute(edge, "color")}`;

  // Looking a name up loads Graphviz, so only the colours that can matter are looked up.
  const requests: ColorRequest[] = [], lists = new Map<string, number[]>();
  for (let edge = 0; edge < hidden.length && options.vary !== "style"; edge++) {
    const matters = minContrast > 1 || (!options.recolor && ownsColor(edge));
    if (hidden[edge] || !matters || lists.has(keyOf(edge))) continue;
    const scheme = graph.edgeAttribute(edge, "colorscheme");
    const colors = colorsOf(graph.edgeAttribute(edge, "color") ?? "").filter((c) => !isClear(c));
    lists.set(keyOf(edge), colors.map((color) => requests.push({ color, scheme }) - 1));
  }
  const seen = (await graphvizColors(requests)).map((ink) => over(ink, background));
  const colors = new Map([...lists].map(([key, list]) => [key, list.map((index) => seen[index])]));
  return {
    hidden: (edge) => hidden[edge] === 1,
    colors: (edge) => colors.get(keyOf(edge)) ?? [],
    ownsColor,
    ownStyle: (edge) => ownLineStyle(graph, edge),
  };
}
