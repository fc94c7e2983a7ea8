/** The cells of a recorded search in Lab, as solid boxes seen from above one corner. */
import { inkOn, labToHex } from "../color/convert.ts";
import type { Point } from "../model/space.ts";
import { neighborName } from "../teaching/example.ts";
import { queueAt, settledAt, type Trace } from "../teaching/trace.ts";
import { figure, INK, literal, rowsOf } from "./figure.ts";
import { AT, type Box, type PlaneOptions, SPAN, STAR, X, Y } from "./plane.ts";
import type { Plot } from "./render.ts";

/** The way from the middle of the scene to the eye, as L, a and b. */
const EYE = [0.5, 0.433, -0.75];

/** An orthographic view from {@link EYE}, with L upright. */
function project([l, a, b]: Point): { x: number; y: number } {
  return { x: 0.866 * a + 0.5 * b, y: 0.866 * l - 0.25 * a + 0.433 * b };
}

/** The three faces of a box that look towards the eye. */
function faces({ low, high }: Box): Point[][] {
  return EYE.map((toward, axis) => {
    const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
    const corner = low.with(axis, (toward > 0 ? high : low)[axis]);
    const next = corner.with(u, high[u]);
    return [corner, next, next.with(v, high[v]), corner.with(v, high[v])];
  });
}

/** The cells that are not ruled out after a step, each in the colour of its centre. */
export function octreePlot(
  trace: Trace,
  { step = trace.steps.length - 1, title = "The octree", size = 320 }: PlaneOptions & {
    step?: number;
  } = {},
): Plot {
  const { root } = trace.space, { low, high } = root, { best, count } = trace.steps[step];
  const nearness = (point: Point): number => point.reduce((sum, at, i) => sum + at * EYE[i], 0);
  const cells = [...queueAt(trace, step), ...settledAt(trace, step, "leaf")]
    .map(({ cell }) => cell).sort((p, q) => nearness(p.center) - nearness(q.center));
  const polygons = cells.flatMap((cell) =>
    faces(cell).map((face) => {
      const ring = [...face, face[0]].map(project).map((
        { x, y },
      ) => [+x.toFixed(1), +y.toFixed(1)]);
      return { type: "Polygon", coordinates: [ring], color: labToHex(cell.center) };
    })
  );

  const corners = faces(root).flat().map(project), margin = 26;
  const [across, up] = (["x", "y"] as const).map((axis) => {
    const values = corners.map((corner) => corner[axis]);
    return [Math.min(...values) - margin, Math.max(...values) + margin];
  });
  const scale = size / (across[1] - across[0]);
  const line = (from: Point, to: Point): object => {
    const { x: x2, y: y2 } = project(to);
    return { ...project(from), x2, y2 };
  };
  // Mirrored in its middle, a box's near faces become the floor and the two far walls.
  const walls = faces({ low: high, high: low })
    .flatMap((face) => face.map((corner, at) => line(corner, face[(at + 1) % 4])));
  const label = (axis: number, from: Point, dx: number, dy: number, angle: number): Plot => ({
    data: rowsOf([project(from.with(axis, (low[axis] + high[axis]) / 2))]),
    mark: {
      type: "text",
      text: `${"Lab"[axis]}: ${Math.round(low[axis])} to ${Math.round(high[axis])}`,
      ...{ dx, dy, angle, fontSize: 11 },
    },
  });
  const discs = trace.neighbors.map(({ point }, at) => {
    const color = labToHex(point), ink = inkOn(color);
    return { ...project(point), name: neighborName(at), color, ink };
  });
  const posts = trace.neighbors.map(({ point }) => line(point, point.with(0, low[0])));

  return figure({
    title: {
      text: title,
      subtitle: `${cells.length} cells left of ${count} measured, best (star) ${
        best.value.toFixed(1)
      }`,
    },
    width: size,
    height: Math.round(scale * (up[1] - up[0])),
    view: { stroke: null },
    layer: [
      {
        data: rowsOf(walls),
        mark: { type: "rule", stroke: "#aab0b8" },
        encoding: {
          ...SPAN,
          x: { ...X, scale: { domain: across, nice: false }, axis: null },
          y: { ...Y, scale: { domain: up, nice: false }, axis: null },
        },
      },
      {
        data: rowsOf(polygons),
        projection: {
          type: "identity",
          reflectY: true,
          scale,
          translate: [-scale * across[0], scale * up[1]],
        },
        mark: { type: "geoshape", stroke: INK, strokeWidth: 0.5, strokeJoin: "round" },
        encoding: { fill: literal("color") },
      },
      ...[
        label(0, low, 0, -10, 270),
        label(1, low, 0, 12, 16),
        label(2, low.with(1, high[1]), 0, 12, 319),
      ].map((layer) => ({ ...layer, encoding: AT })),
      { data: rowsOf(posts), mark: { type: "rule", strokeDash: [2, 2] }, encoding: SPAN },
      {
        data: rowsOf(discs),
        mark: { type: "circle", size: 300, stroke: "#ffffff", strokeWidth: 1.5, opacity: 1 },
        encoding: { ...AT, fill: literal("color") },
      },
      {
        data: rowsOf(discs),
        mark: { type: "text", fontSize: 11, fontWeight: "bold", dy: 1 },
        encoding: { ...AT, text: { field: "name" }, fill: literal("ink") },
      },
      {
        data: rowsOf([project(best.cell.center)]),
        mark: {
          type: "point",
          shape: STAR,
          size: 130,
          fill: "#ffffff",
          stroke: INK,
          strokeWidth: 1,
          opacity: 1,
        },
        encoding: AT,
      },
    ],
  });
}
