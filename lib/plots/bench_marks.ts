/** The two kinds of chart that the benchmarks use. A point is `{ at, series, value }`. */
import { figure, rowsOf } from "./figure.ts";
import type { Plot } from "./render.ts";

/** One line of a table. A figure that was not measured is null or absent. */
export type Row = Record<string, string | number | null | undefined>;

export interface ChartOptions {
  title: string;
  subtitle?: string;
  /** The title of the axis of values. */
  value: string;
  /** Whether that axis is logarithmic. */
  log?: boolean;
  width?: number;
}

const COLORS = ["#555555", "#0b62a4", "#c4500a", "#00795c", "#8a3f9e"];
const SHAPES = ["square", "circle", "triangle-up", "diamond", "cross"];

/** Tells the series apart by shape as well as by colour. */
function seriesKey(points: readonly Row[]): Record<"color" | "shape", Plot> {
  const domain = [...new Set(points.map(({ series }) => series))];
  const key = (range: string[]): Plot => ({
    field: "series",
    type: "nominal",
    scale: { domain, range },
    legend: { title: null, orient: "bottom" },
  });
  return { color: key(COLORS), shape: key(SHAPES) };
}

function measured(points: readonly Row[], log?: boolean): Row[] {
  return points.filter(({ value }) => typeof value === "number" && (!log || value > 0));
}

function axis(field: string, title: string, log?: boolean, reverse = false): Plot {
  const decades = Array.from({ length: 17 }, (_, at) => +`1e${at - 8}`);
  return {
    field,
    type: "quantitative",
    scale: log ? { type: "log", reverse } : { zero: true },
    axis: { title, ...log && { values: decades, format: ",~f", labelFlush: false } },
  };
}

/** A band for each `at`, with a mark for each series, and a line from `low` to `high` if given. */
export function dotPlot(points: readonly Row[], options: ChartOptions): Plot {
  const { title, subtitle, value, log, width = 440 } = options;
  const shown = measured(points, log), { color, shape } = seriesKey(points);
  const bands = [...new Set(shown.map(({ at }) => at))];
  const place = {
    y: {
      field: "at",
      type: "nominal",
      scale: { domain: bands, paddingInner: 0, paddingOuter: 0 },
      axis: { title: null, grid: true, tickBand: "extent", ticks: false, labelPadding: 6 },
    },
    yOffset: { field: "series", type: "nominal", sort: null, scale: { paddingOuter: 0.6 } },
    color,
  };
  const layer: Plot[] = [{
    mark: { type: "point", filled: true, size: 70, opacity: 1 },
    encoding: { ...place, x: axis("value", value, log), shape },
  }];
  const ranges = shown.filter(({ low }) => typeof low === "number");
  if (ranges.length) {
    layer.push({
      transform: [{ filter: "isValid(datum.low)" }],
      mark: { type: "rule", strokeWidth: 2 },
      encoding: { ...place, x: axis("low", value, log), x2: { field: "high" } },
    });
  }
  const height = 48 * bands.length;
  return figure({ title: { text: title, subtitle }, width, height, data: rowsOf(shown), layer });
}

/** A line for each series, over a logarithmic axis called `at`. */
export function linesPlot(
  points: readonly Row[],
  { title, at, value, log, reverse, width = 320 }: ChartOptions & { at: string; reverse?: boolean },
): Plot {
  const { color, shape } = seriesKey(points);
  const place = { x: axis("at", at, true, reverse), y: axis("value", value, log), color };
  return figure({
    title,
    width,
    height: 240,
    data: rowsOf(measured(points, log)),
    layer: [
      { mark: { type: "line", strokeWidth: 1.5 }, encoding: place },
      {
        mark: { type: "point", filled: true, size: 60, opacity: 1 },
        encoding: { ...place, shape },
      },
    ],
  });
}
