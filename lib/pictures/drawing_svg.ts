import { hexToLab } from "../color/convert.ts";
import { parseColor } from "../color/css.ts";
import type { PlainGraph } from "../model/drawing.ts";
import { escapeMarkup } from "../text/markup.ts";
import { FONT_SIZE, type Placement, placeNodes } from "./place_nodes.ts";
import { short } from "./svg_root.ts";

/** How one edge is drawn. */
export interface EdgeLook {
  color?: string;
  style?: "solid" | "dashed" | "dotted";
  /** As a multiple of the usual width, which is finer in a larger drawing. */
  width?: number;
}

/** How a drawing is drawn. Colours are CSS colours. */
export interface Looks {
  edge?: (edge: number) => EdgeLook | undefined;
  node?: (node: number) => { fill?: string } | undefined;
  /** Default: white. */
  background?: string;
}

/**
 * Draws a graph with straight edges, scaled to a comfortable size. Edge `e` has the class `item-e`,
 * and node `n` has `node-n`. A node without a position is left out, with its edges.
 */
export function drawingSvg(graph: PlainGraph, looks: Looks = {}): string {
  const { background = "#ffffff" } = looks;
  const place = placeNodes(graph), { width, height } = place;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ` +
    `viewBox="0 0 ${width} ${height}">`,
    `<rect width="${width}" height="${height}" fill="${escapeMarkup(background)}"/>`,
    edgesSvg(graph, place, looks.edge, inkOn(background)),
    nodesSvg(graph, place, looks.node, background),
    "</svg>\n",
  ].join("\n");
}

/** A colour for lines and text that shows on `fill`. */
function inkOn(fill: string): string {
  return hexToLab(parseColor(fill) ?? "#ffffff")[0] < 52 ? "#eeeeee" : "#222222";
}

function edgesSvg(graph: PlainGraph, place: Placement, look: Looks["edge"], ink: string): string {
  const { tails, heads, names } = graph;
  const usual = short(Math.max(0.5, Math.min(2, 5.5 / tails.length ** 0.22)));
  const lines = [`<g fill="none" stroke="${ink}" stroke-width="${usual}" stroke-linecap="round">`];
  const repeats = new Map<number, number>();
  for (let edge = 0; edge < tails.length; edge++) {
    const tail = tails[edge], head = heads[edge];
    if (Number.isNaN(place.x[tail] + place.x[head])) continue;
    const pair = Math.min(tail, head) * names.length + Math.max(tail, head);
    const repeat = repeats.get(pair) ?? 0;
    repeats.set(pair, repeat + 1);

    const { color, style, width = 1 } = look?.(edge) ?? {};
    const thick = usual * width, paint = escapeMarkup(color ?? ink);
    const stroke = (color ? ` stroke="${paint}"` : "") +
      (width === 1 ? "" : ` stroke-width="${short(thick)}"`) + dashes(style, thick);
    const points = tail === head ? loop(place, tail, repeat) : line(place, tail, head, repeat);
    const arrow = graph.directed && cutArrowhead(points, 3 + 3 * thick);
    const d = `M${pairs(points.slice(0, 2))}${points.length > 4 ? "C" : "L"}${
      pairs(points.slice(2))
    }`;
    lines.push(
      arrow
        ? `<g class="item-${edge}"><path d="${d}"${stroke}/>` +
          `<polygon points="${pairs(arrow)}" fill="${paint}" stroke="none"/></g>`
        : `<path class="item-${edge}" d="${d}"${stroke}/>`,
    );
  }
  return `${lines.join("\n")}\n</g>`;
}

function dashes(style: EdgeLook["style"], thick: number): string {
  const unit = Math.max(1, thick);
  if (style === "dashed") return ` stroke-dasharray="${short(3.5 * unit)} ${short(3 * unit)}"`;
  return style === "dotted" ? ` stroke-dasharray="0.1 ${short(2.2 * unit)}"` : "";
}

/** A segment from rim to rim. A repeated edge is a Bézier curve, bowed a little so that it shows. */
function line({ x, y, radius }: Placement, tail: number, head: number, repeat: number): number[] {
  const length = Math.hypot(x[head] - x[tail], y[head] - y[tail]) || 1;
  const dx = (x[head] - x[tail]) / length, dy = (y[head] - y[tail]) / length;
  const at = (along: number, aside = 0): number[] => [
    x[tail] + along * dx - aside * dy,
    y[tail] + along * dy + aside * dx,
  ];
  const rim = Math.min(radius, length / 2);
  if (repeat === 0) return [...at(rim), ...at(length - rim)];
  const side = (repeat % 2 === 1) === (tail < head) ? 1 : -1;
  const bow = side * 9 * Math.min(2.5, Math.sqrt(Math.ceil(repeat / 2)));
  const third = (length - 2 * rim) / 3;
  return [at(rim), at(rim + third, bow), at(rim + 2 * third, bow), at(length - rim)].flat();
}

/** A Bézier curve that leaves a node and returns, facing away from the middle of the picture. */
function loop({ x, y, radius, width, height }: Placement, node: number, repeat: number): number[] {
  const facing = Math.atan2(y[node] - height / 2 - 1, x[node] - width / 2) + 2.4 * repeat;
  const reach = radius + Math.min(36, 8 + 5 * radius);
  return [[-0.5, radius], [-0.6, reach], [0.6, reach], [0.5, radius]].flatMap(([turn, far]) => [
    x[node] + far * Math.cos(facing + turn),
    y[node] + far * Math.sin(facing + turn),
  ]);
}

/** Shortens an edge to make room for an arrowhead, and returns the head's three corners. */
function cutArrowhead(points: number[], size: number): number[] {
  const [fromX, fromY, tipX, tipY] = points.slice(-4);
  const length = Math.hypot(tipX - fromX, tipY - fromY) || 1;
  const share = Math.min(0.6, size / length);
  const dx = (tipX - fromX) * share, dy = (tipY - fromY) * share;
  const x = tipX - dx, y = tipY - dy;
  points.splice(-2, 2, x, y);
  return [tipX, tipY, x - 0.4 * dy, y + 0.4 * dx, x + 0.4 * dy, y - 0.4 * dx];
}

function pairs(numbers: number[]): string {
  return numbers.map(short).join(" ");
}

function nodesSvg(
  { names }: PlainGraph,
  { x, y, radius, inside, labels }: Placement,
  look: Looks["node"],
  background: string,
): string {
  const ink = inkOn(background), paper = escapeMarkup(background);
  const fills = names.map((_, node) => look?.(node)?.fill);
  const circles = names.map((name, node) => {
    if (Number.isNaN(x[node])) return "";
    const fill = fills[node] ? ` fill="${escapeMarkup(fills[node])}"` : "";
    const size = fill && !inside ? 1.8 * radius : radius; // a colour needs some area to be seen
    return `<circle cx="${short(x[node])}" cy="${short(y[node])}" r="${short(size)}"${fill} ` +
      `class="node-${node}"><title>${escapeMarkup(name)}</title></circle>\n`;
  });
  const texts = labels.map((label) => {
    const fill = inside && fills[label.node] ? ` fill="${inkOn(fills[label.node]!)}"` : "";
    return `<text x="${short(label.x)}" y="${short(label.y + 0.35 * FONT_SIZE)}"${fill} ` +
      `class="node-${label.node}">${escapeMarkup(label.text)}</text>\n`;
  });
  const halo = ` stroke="${paper}" stroke-width="3" stroke-linejoin="round" paint-order="stroke"`;
  return `<g fill="${inside ? paper : ink}" stroke="${inside ? ink : "none"}">\n` +
    `${circles.join("")}</g>\n` +
    `<g font-family="Helvetica,Arial,sans-serif" font-size="${FONT_SIZE}" text-anchor="middle" ` +
    `fill="${ink}"${inside ? "" : halo}>\n${texts.join("")}</g>`;
}
