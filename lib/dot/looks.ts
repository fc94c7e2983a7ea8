/** How a DOT edge looks, and the attributes that make it look otherwise. */
import type { Look } from "../paint/edges.ts";
import type { LineStyle } from "../paint/line_styles.ts";
import type { Attributes } from "./edit.ts";
import type { DotGraph } from "./graph.ts";

const CLEAR =
  /^(?:(?:\/\w*\/)?(?:transparent|none|invis)|#[\da-f]{6}00|(?:[\d.]+[,\s]+){3}(?:0+\.?0*|\.0+))$/i;
const DASH = /^(?:solid|dashed|dotted)$/, WIDTH = /^(?:bold|setlinewidth\(.*)$/;

/** The colours of a list such as `red;0.3:blue`, without their shares. */
export function colorsOf(list: string): string[] {
  return list.split(":").map((part) => part.split(";")[0].trim() || "black");
}

export function isClear(color: string): boolean {
  return CLEAR.test(color);
}

export function isInvisible(graph: DotGraph, edge: number): boolean {
  const style = graph.edgeAttribute(edge, "style"), color = graph.edgeAttribute(edge, "color");
  const width = graph.edgeAttribute(edge, "penwidth");
  return Boolean(
    (style && wordsOf(style).some((word) => word === "invis" || word === "invisible")) ||
      (color && colorsOf(color).every(isClear)) || (width && parseFloat(width) === 0),
  );
}

/** The edge's style, when its own statement makes it dashed or dotted. */
export function ownLineStyle(graph: DotGraph, edge: number): LineStyle | undefined {
  const style = wordsOf(graph.ownEdgeAttribute(edge, "style") ?? "").findLast((w) => DASH.test(w));
  if (style !== "dashed" && style !== "dotted") return undefined;
  return { style, width: parseFloat(graph.edgeAttribute(edge, "penwidth") ?? "") || 1 };
}

function wordsOf(style: string): string[] {
  return style.match(/[^\s,()]+(?:\s*\([^()]*\))?/g) ?? [];
}

/** The attributes that give an edge a look, xdot's drawing operations among them. */
export function attributesFor(graph: DotGraph, edge: number, look: Look): Attributes {
  const attributes: Attributes = look.color ? { color: look.color } : {};
  if (look.style || look.width) {
    const before = wordsOf(graph.edgeAttribute(edge, "style") ?? "");
    const kept = before.filter((word) => !givesWay(word, look));
    if (look.style) attributes.style = [...kept, look.style].join(",");
    else if (kept.length < before.length) attributes.style = kept.join(",");
    if (look.width) attributes.penwidth = String(look.width);
  }
  for (const name of ["_draw_", "_hdraw_", "_tdraw_"]) {
    const operations = graph.edgeAttribute(edge, name);
    if (!operations) continue;
    const ownFill = Boolean(graph.edgeAttribute(edge, "fillcolor"));
    // Arrowheads are always drawn solid.
    const applied = name === "_draw_" ? look : { ...look, style: undefined };
    attributes[name] = redrawn(operations, applied, ownFill);
  }
  return attributes;
}

function givesWay(word: string, look: Look): boolean {
  return Boolean((look.style && DASH.test(word)) || (look.width && WIDTH.test(word)));
}

/** xdot writes a string as its length, " -", and itself. `c` sets the pen, `C` the fill, `S` a style. */
function redrawn(operations: string, look: Look, ownFill: boolean): string {
  const operation = (name: string, text: string): string => `${name} ${text.length} -${text} `;
  const head = /(?<!\S)([cCS])\s+(\d+)\s+-/g;
  let result = (look.style ? operation("S", look.style) : "") +
    (look.width ? operation("S", `setlinewidth(${look.width})`) : "");
  let from = 0;
  for (let match; (match = head.exec(operations));) {
    const name = match[1], text = operations.slice(head.lastIndex, head.lastIndex + +match[2]);
    head.lastIndex += text.length;
    if (name === "S" ? !givesWay(text, look) : !look.color || (name === "C" && ownFill)) continue;
    result += operations.slice(from, match.index);
    if (name !== "S") result += operation(name, look.color!);
    from = head.lastIndex + (operations[head.lastIndex] === " " ? 1 : 0);
  }
  return result + operations.slice(from);
}
