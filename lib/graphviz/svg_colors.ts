/** Graphviz writes colours' names into its SVG, where some of them, such as gray, mean another. */
import { graphvizColors } from "./colors.ts";
import type { Graphviz } from "./engine.ts";

const NAMED =
  /(?<=\s(?:fill|stroke|stop-color)=")(?!(?:none|transparent|black|white)")[a-z]+(?=")/gi;

/** The picture with Graphviz's own value, as hex, for each name but black and white. */
export async function withHexColors(svg: string, graphviz: Graphviz): Promise<string> {
  // In a well-formed picture, text has no bare quotes, so only attributes match.
  const names = [...new Set(svg.match(NAMED))];
  const inks = await graphvizColors(names.map((color) => ({ color })), graphviz);
  const hexes = new Map(names.map((name, at) => [name, inks[at].hex]));
  return svg.replace(NAMED, (name) => hexes.get(name)!);
}
