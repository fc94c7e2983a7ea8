/** The attributes that make a DOT edge look otherwise. */
import type { Attributes } from "../../dot/edit.ts";
import type { DotGraph } from "../../dot/graph.ts";
import { DASH, wordsOf } from "../../dot/looks.ts";
import type { Look } from "../../model/looks.ts";

const WIDTH = /^(?:bold|setlinewidth\(.*)$/;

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
