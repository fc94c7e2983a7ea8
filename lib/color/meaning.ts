/** Which colours of a drawing mean something, and which are only ink. */
import { hexToLab } from "./convert.ts";
import type { SeenEdge } from "../model/scene.ts";

/** Below this chroma a colour is a grey. Slate grey has 11. */
const GREY = 12;

/** 1 for each edge that is drawn in mere ink: a grey, or a colour that over two thirds share. */
export function inkEdges(edges: readonly SeenEdge[]): Uint8Array {
  const uses = new Map<string, number>();
  let visible = 0;
  const keys = edges.map(({ inks, lines }) => {
    if (lines.length === 0) return "";
    const key = inks.length === 1 ? inks[0].hex : [...new Set(inks.map(({ hex }) => hex))].join();
    uses.set(key, (uses.get(key) ?? 0) + 1);
    visible++;
    return key;
  });
  const inks = new Set<string>();
  for (const [key, count] of uses) {
    if (3 * count > 2 * visible || key.split(",").every(isGrey)) inks.add(key);
  }
  return Uint8Array.from(keys, (key) => Number(inks.has(key)));
}

export function isGrey(hex: string): boolean {
  const [, a, b] = hexToLab(hex);
  return Math.hypot(a, b) < GREY;
}
