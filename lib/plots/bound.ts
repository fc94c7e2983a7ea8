import { type Neighbor, valueAt } from "../search/paper/embed_one_node.ts";
import { type Cell, type ColorSpace, distance } from "../model/space.ts";
import { neighborName } from "../teaching/example.ts";
import { INK, rowsOf } from "./figure.ts";
import { AT, circleSize, KIND, neighborLayers, planePlot, SPAN, spanOf } from "./plane.ts";
import type { Plot } from "./render.ts";

/**
 * The proof of a cell's bound, as a picture: a circle of radius value + radius round the nearest
 * neighbour holds the whole cell. Weights are taken as 1.
 */
export function boundPlot({ root }: ColorSpace, given: readonly Neighbor[], cell: Cell): Plot {
  const size = 440, { center, radius } = cell;
  const neighbors = given.map(({ point }) => ({ point, weight: 1 }));
  const value = valueAt(center, neighbors, 2);
  const nearest = neighbors.findIndex(({ point }) => distance(center, point, 2) === value);
  const from = neighbors[nearest].point, name = neighborName(nearest);
  const heading = Math.atan2(center[1] - from[1], center[0] - from[0]);
  const along = (length: number): number[] => [
    from[0] + length * Math.cos(heading),
    from[1] + length * Math.sin(heading),
  ];

  const circle = ([x, y]: readonly number[], reach: number, strokeDash: number[]): Plot => ({
    data: rowsOf([{ x, y }]),
    mark: {
      type: "point",
      size: circleSize(reach, root, size),
      stroke: INK,
      strokeWidth: 1.2,
      strokeDash,
      opacity: 1,
      clip: true,
    },
    encoding: AT,
  });
  const leg = (start: number, end: number, text: string, strokeWidth: number): Plot[] => {
    const [x, y] = along((start + end) / 2);
    const angle = (360 - Math.atan(Math.tan(heading)) * 180 / Math.PI) % 360;
    return [{
      data: rowsOf([spanOf({ low: along(start), high: along(end) })]),
      mark: { type: "rule", stroke: INK, strokeWidth, clip: true },
      encoding: SPAN,
    }, {
      data: rowsOf([{ x, y }]),
      mark: { type: "text", text, angle, dy: -10, fontWeight: "bold" },
      encoding: AT,
    }];
  };
  const layers = [
    {
      data: rowsOf([{ ...spanOf(cell), kind: "live cell" }]),
      mark: { type: "rect", stroke: INK },
      encoding: { ...SPAN, fill: KIND },
    },
    circle(center, radius, [1, 3]),
    circle(from, value + radius, [7, 4]),
    ...leg(0, value, "value", 1.2),
    ...leg(value, value + radius, "radius", 3.5),
    {
      data: rowsOf([{ x: center[0], y: center[1] }]),
      mark: { type: "circle", color: INK, size: 70, opacity: 1 },
      encoding: AT,
    },
    ...neighborLayers(neighbors, root),
  ];
  const sum = `${value.toFixed(3)} + ${radius.toFixed(3)} = ${(value + radius).toFixed(3)}`;
  return planePlot(root, ["neighbour", "live cell"], layers, {
    title: `No point of the cell is outside the dashed circle round ${name}`,
    subtitle: `bound = value + radius = ${sum}`,
    size,
  });
}
