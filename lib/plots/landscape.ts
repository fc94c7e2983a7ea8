import type { Neighbor } from "../search/paper/embed_one_node.ts";
import { ClarifyError } from "../model/errors.ts";
import type { ColorSpace, Point } from "../model/space.ts";
import { contours } from "../teaching/contours.ts";
import { type Found, localMaxima } from "../teaching/local_maxima.ts";
import { INK, rowsOf } from "./figure.ts";
import {
  AT,
  circleSize,
  type Kind,
  neighborLayers,
  type PlaneOptions,
  planePlot,
  SPAN,
  spanOf,
  symbols,
} from "./plane.ts";
import type { Plot } from "./render.ts";

export interface LandscapeOptions extends PlaneOptions {
  /** Maxima to mark, the global one first. */
  maxima?: readonly Found[];
  /** Paths of hill climbing. */
  climbs?: readonly { path: readonly Point[] }[];
  /** The points that a grid tried, and the best of them. */
  grid?: { tried: readonly Point[]; point: Point };
}

/** Filled contours of the weighted distance to the nearest neighbour, over a square space. */
export function landscapePlot(
  { root }: ColorSpace,
  neighbors: readonly Neighbor[],
  { maxima = [], climbs = [], grid, size = 400, ...titles }: LandscapeOptions = {},
): Plot {
  if (!neighbors.length) throw new ClarifyError("cannot draw a landscape: give at least one point");
  const highest = localMaxima(root, neighbors)[0].value;
  const { levels, shades, discs } = contours(neighbors, highest);
  const weighted = neighbors.some(({ weight }) => weight !== 1);
  const shade = {
    field: "value",
    type: "quantitative",
    scale: { type: "threshold", domain: levels, range: shades },
    legend: { title: [`value: ${weighted ? "weighted " : ""}distance`, "to nearest neighbour"] },
  };
  const ground = {
    data: rowsOf([spanOf(root)]),
    mark: { type: "rect", color: shades.at(-1), stroke: "#888" },
    encoding: SPAN,
  };
  const bands = {
    data: rowsOf(discs.map(({ x, y, radius, band }) => {
      return { x, y, area: circleSize(radius, root, size), value: levels[band - 1] ?? 0 };
    })),
    mark: { type: "circle", opacity: 1, clip: true },
    encoding: { ...AT, size: { field: "area", type: "quantitative", scale: null }, color: shade },
  };
  const paths = {
    data: rowsOf(
      climbs.flatMap(({ path }, climb) => path.map(([x, y], step) => ({ x, y, climb, step }))),
    ),
    mark: { type: "line", stroke: INK, strokeWidth: 1.5 },
    encoding: { ...AT, detail: { field: "climb" }, order: { field: "step", type: "quantitative" } },
  };

  const mark = (kind: Kind) => ([x, y]: Point) => ({ x, y, kind });
  const small = [
    ...climbs.map(({ path }) => path[0]).map(mark("start of a climb")),
    ...(grid?.tried ?? []).map(mark("grid point")),
  ];
  const large = [
    ...maxima.map(({ point }, rank) => mark(rank ? "local maximum" : "global maximum")(point)),
    ...(grid ? [grid.point] : []).map(mark("best point found")),
  ];
  const kinds = new Set<Kind>(["neighbour", ...[...large, ...small].map(({ kind }) => kind)]);
  const layers = [ground, bands, paths, symbols(small, 40), ...neighborLayers(neighbors, root)];
  return planePlot(root, [...kinds], [...layers, symbols(large, 200)], {
    title: "How far is the nearest neighbour?",
    size,
    ...titles,
  });
}
