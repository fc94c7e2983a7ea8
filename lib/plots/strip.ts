import { figure, INK, rowsOf } from "./figure.ts";
import type { LineOptions } from "./lines.ts";
import type { Plot } from "./render.ts";

/** A band of dots for each named list of values. Each dot has a line of the band to itself. */
export function stripPlot(
  series: Readonly<Record<string, readonly number[]>>,
  { title, x, level }: Pick<LineOptions, "title" | "x" | "level">,
): Plot {
  const rows = Object.entries(series).flatMap(([name, values]) =>
    values.map((value, turn) => ({ name, value, turn }))
  );
  const along = { field: "value", type: "quantitative", axis: { title: x, tickCount: 8 } };
  const layer: Plot[] = [{
    data: rowsOf(rows),
    mark: {
      type: "circle",
      size: 50,
      color: "#0b62a4",
      stroke: "#ffffff",
      strokeWidth: 0.5,
      opacity: 1,
    },
    encoding: {
      x: along,
      y: {
        field: "name",
        type: "nominal",
        sort: null,
        scale: { paddingInner: 0.3, paddingOuter: 0.15 },
        axis: { title: null, grid: true, tickBand: "extent", ticks: false, labelPadding: 6 },
      },
      yOffset: { field: "turn", type: "ordinal" },
    },
  }];
  if (level) {
    const label = { type: "text", y: -8, text: level.name };
    for (const mark of [{ type: "rule", stroke: INK, strokeDash: [6, 3] }, label]) {
      layer.unshift({ data: rowsOf([level]), mark, encoding: { x: along } });
    }
  }
  return figure({ title, width: 480, height: 80 * Object.keys(series).length, layer });
}
