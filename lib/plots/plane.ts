/** Pictures of a square part of a plane, built from layers that share one key. */
import type { Neighbor } from "../search/paper/embed_one_node.ts";
import type { Cell } from "../model/space.ts";
import { neighborName } from "../teaching/example.ts";
import { figure, INK, rowsOf } from "./figure.ts";
import type { Plot } from "./render.ts";

export type Box = Pick<Cell, "low" | "high">;

export interface PlaneOptions {
  title?: string;
  subtitle?: string;
  /** The side of the square, in pixels. */
  size?: number;
}

export const STAR =
  "M0,-1.3L.31,-.42L1.24,-.4L.49,.16L.76,1.05L0,.52L-.76,1.05L-.49,.16L-1.24,-.4" +
  "L-.31,-.42Z";

/** Each kind of mark has a shape or a lightness of its own, so that hue is never the only clue. */
const LOOKS = {
  "neighbour": { shape: "circle", fill: "#ffffff" },
  "local maximum": { shape: "triangle-up", fill: "#ffc247" },
  "global maximum": { shape: "diamond", fill: INK },
  "start of a climb": { shape: "square", fill: INK },
  "grid point": { shape: "cross", fill: INK },
  "best point found": { shape: STAR, fill: "#d7301f" },
  "live cell": { shape: "square", fill: "#ffc247" },
  "pruned cell": { shape: "M-1,-1H1V1H-1ZM-1,1L1,-1", fill: "#eceef1" },
  "split cell": { shape: "circle", fill: "#ffffff" },
  "too small to split": { shape: "square", fill: "#2a7f62" },
  "best cell": { shape: "M-1,-1H1V1H-1ZM-.6,-.6V.6H.6V-.6Z", fill: INK },
};

export type Kind = keyof typeof LOOKS;

export const X = { field: "x", type: "quantitative" };
export const Y = { field: "y", type: "quantitative" };
export const AT = { x: X, y: Y };
export const SPAN = { ...AT, x2: { field: "x2" }, y2: { field: "y2" } };
export const KIND = { field: "kind", type: "nominal" };

/** The fields of {@link SPAN} for a box. */
export function spanOf({ low, high }: Box): Record<"x" | "y" | "x2" | "y2", number> {
  return { x: low[0], y: low[1], x2: high[0], y2: high[1] };
}

/** The encodings that give each of `kinds` its shape and fill, and may list them in a key. */
export function keyTo(kinds: readonly Kind[], listed = true): Plot {
  const key = (channel: "shape" | "fill"): Plot => ({
    ...KIND,
    scale: { domain: kinds, range: kinds.map((kind) => LOOKS[kind][channel]) },
    legend: listed ? { title: null, symbolSize: 150, symbolStrokeWidth: 1 } : null,
  });
  return { shape: key("shape"), fill: key("fill") };
}

/** Draws layers over a square `box`, at one scale on both axes, with a key to `kinds`. */
export function planePlot(
  box: Box,
  kinds: readonly Kind[],
  layers: readonly Plot[],
  { title = "", subtitle, size }: PlaneOptions & { size: number },
  axisTitles = ["x", "y"],
): Plot {
  const position = (axis: number): Plot => ({
    ...[X, Y][axis],
    scale: { domain: [box.low[axis], box.high[axis]], nice: false, zero: false },
    axis: {
      title: axisTitles[axis],
      grid: false,
      tickCount: size / 60,
      labelFlush: false,
      labelPadding: 6,
    },
  });
  // A layer with no rows holds the scales, so that the others need only name their fields.
  const scales = {
    data: { values: [] },
    mark: { type: "point", opacity: 1, stroke: INK },
    encoding: {
      x: position(0),
      y: position(1),
      ...kinds.length && keyTo(kinds),
    },
  };
  return figure({
    title: { text: title, ...subtitle && { subtitle } },
    width: size,
    height: size,
    layer: [scales, ...layers],
  });
}

/** Symbols from the key, at rows of `{x, y, kind}`. */
export function symbols(rows: readonly object[], size = 130): Plot {
  return {
    data: rowsOf(rows),
    mark: { type: "point", size, opacity: 1, stroke: INK, strokeWidth: size < 60 ? 0 : 1 },
    encoding: { ...AT, shape: KIND, fill: KIND },
  };
}

/** The neighbours that lie in a box, each as a disc with its letter. */
export function neighborLayers(neighbors: readonly Neighbor[], { low, high }: Box): Plot[] {
  const weighted = neighbors.some(({ weight }) => weight !== 1);
  const rows = neighbors
    .map(({ point: [x, y], weight }, at) => {
      return { x, y, kind: "neighbour", name: neighborName(at) + (weighted ? `×${weight}` : "") };
    })
    .filter(({ x, y }) => low[0] <= x && x <= high[0] && low[1] <= y && y <= high[1]);
  const letters = {
    data: rowsOf(rows),
    mark: { type: "text", fontSize: weighted ? 10 : 11, fontWeight: "bold", dy: 1 },
    encoding: { ...AT, text: { field: "name" } },
  };
  return [symbols(rows, weighted ? 680 : 300), letters];
}

/** The `size` of a Vega circle whose radius is given in the plane's units. */
export function circleSize(radius: number, { low, high }: Box, size: number): number {
  return (2 * radius * size / (high[0] - low[0])) ** 2;
}
