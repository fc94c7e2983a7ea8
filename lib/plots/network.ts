import { inkOn } from "../color/convert.ts";
import { simulate, type Vision } from "../color/vision.ts";
import { endsOf, type Network } from "../teaching/network.ts";
import { figure, INK, literal, rowsOf } from "./figure.ts";
import { AT, type PlaneOptions, SPAN, X, Y } from "./plane.ts";
import type { Plot } from "./render.ts";

export interface NetworkOptions extends PlaneOptions {
  /** Shows the colours as this vision sees them. */
  vision?: Vision;
}

/** Edges as lines, each in its own `color`, `style` and `width`. Rows have the fields of SPAN. */
export function lineLayer(rows: readonly { style?: string; width?: number }[]): Plot {
  // Dashes grow with the line, or a thick dotted line would look solid.
  const dashes = (style = "solid", thick: number): number[] =>
    style === "solid" ? [1, 0] : [(style === "dashed" ? 3.5 : 1) * thick, 1.5 * thick];
  return {
    data: rowsOf(rows.map(({ style, width = 1, ...row }) => {
      return { color: INK, ...row, thick: 1.6 * width, dash: dashes(style, 1.6 * width) };
    })),
    mark: { type: "rule", strokeDash: { expr: "datum.dash" } },
    encoding: { ...SPAN, stroke: literal("color"), strokeWidth: literal("thick", "quantitative") },
  };
}

/**
 * A drawing at one scale on both axes, whose longer side is `size`. Its positions have no unit.
 * A coloured node also bears its colour's number, so that hue is not the only clue.
 */
export function networkPlot(
  network: Network,
  { title = "", subtitle, size = 340, vision = "normal" }: NetworkOptions = {},
): Plot {
  const { nodes, links } = network, names = nodes.map(({ id }) => String(id));
  const palette = [...new Set(nodes.flatMap(({ color }) => color ?? []))];
  const radius = Math.max(9, ...names.map((name) => 2.8 * name.length + 3)) +
      (palette.length ? 3 : 0),
    margin = radius + 6;
  const [across, down] = (["x", "y"] as const).map((axis) => {
    const values = nodes.map((node) => node[axis]);
    return { low: Math.min(...values), length: Math.max(...values) - Math.min(...values) };
  });
  const scale = (size - 2 * margin) / (Math.max(across.length, down.length) || 1);
  const [width, height] = [across, down].map(({ length }) =>
    Math.round(scale * length + 2 * margin)
  );
  const discs = nodes.map(({ x, y, color = "#ffffff" }, at) => ({
    x: margin + scale * (x - across.low),
    y: margin + scale * (y - down.low),
    name: nodes[at].color ? [names[at], `(${palette.indexOf(color) + 1})`] : names[at],
    fill: simulate(color, vision),
    ink: inkOn(color),
  }));
  const lines = endsOf(network).map(([tail, head], at) => {
    const { color = INK, style, width } = links[at], { x, y } = discs[tail], to = discs[head];
    return { x, y, x2: to.x, y2: to.y, color: simulate(color, vision), style, width };
  });
  const data = rowsOf(discs);
  return figure({
    title: { text: title, ...subtitle && { subtitle } },
    width,
    height,
    view: { stroke: "#d5d9de" },
    encoding: {
      x: { ...X, scale: { domain: [0, width], nice: false }, axis: null },
      y: { ...Y, scale: { domain: [height, 0], nice: false }, axis: null },
    },
    layer: [lineLayer(lines), {
      data,
      mark: { type: "circle", size: (2 * radius) ** 2, stroke: INK, strokeWidth: 1, opacity: 1 },
      encoding: { ...AT, fill: literal("fill") },
    }, {
      data,
      mark: {
        type: "text",
        fontSize: 10,
        lineHeight: 10,
        dy: { expr: "isArray(datum.name) ? -4 : 1" },
      },
      encoding: { ...AT, text: { field: "name" }, fill: literal("ink") },
    }],
  });
}
