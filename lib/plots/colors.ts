/** Pictures of the spaces that edges take their looks from. */
import { hexToLab, inGamut, inkOn, labToHex } from "../color/convert.ts";
import { interpolate, readPalette } from "../color/palette.ts";
import { styleNamed, styleScheme } from "../paint/line_styles.ts";
import { figure, INK, literal, rowsOf } from "./figure.ts";
import { lineLayer } from "./network.ts";
import { AT, type Box, type PlaneOptions, planePlot } from "./plane.ts";
import type { Plot } from "./render.ts";

const AB_AXES = ["a: green to red", "b: blue to yellow"];
const square = (reach: number): Box => ({ low: [-reach, -reach], high: [reach, reach] });

/** The colours of one lightness that a screen can show, in tiles of 5 × 5. */
export function gamutSlicePlot(lightness: number, { size = 192 } = {}): Plot {
  const reach = 120, step = 5, tiles = [];
  for (let x = -reach; x <= reach; x += step) {
    for (let y = -reach; y <= reach; y += step) {
      if (inGamut([lightness, x, y])) tiles.push({ x, y, color: labToHex([lightness, x, y]) });
    }
  }
  const side = size * step / (2 * reach) + 0.6; // tiles overlap, so that no seam shows
  const layer = {
    data: rowsOf(tiles),
    mark: { type: "square", size: side ** 2, opacity: 1 },
    encoding: { ...AT, color: literal("color") },
  };
  return planePlot(square(reach), [], [layer], { title: `L = ${lightness}`, size }, AB_AXES);
}

/** A palette's colours, numbered, and the path between them, seen from above in Lab. */
export function palettePlot(
  palette: string | readonly string[],
  { order = "given", size = 300, ...titles }: PlaneOptions & { order?: "given" | "shortest" } = {},
): Plot {
  const { name, colors } = readPalette(palette);
  const place = (color: string): { x: number; y: number; color: string } => {
    const [, x, y] = hexToLab(color);
    return { x: +x.toFixed(1), y: +y.toFixed(1), color };
  };
  const stops = colors.map((color, at) => ({ ...place(color), number: at + 1, ink: inkOn(color) }));
  const between = interpolate(colors, order).filter((_, at) => at % 4 === 0).map(place);
  const reach = 15 + Math.max(...stops.flatMap(({ x, y }) => [Math.abs(x), Math.abs(y)]));
  const dots = (rows: object[], mark: object): Plot => ({
    data: rowsOf(rows),
    mark: { type: "circle", opacity: 1, ...mark },
    encoding: { ...AT, color: literal("color") },
  });
  const layers = [dots(between, { size: 30 }), dots(stops, { size: 400, stroke: INK }), {
    data: rowsOf(stops),
    mark: { type: "text", fontWeight: "bold", dy: 1 },
    encoding: { ...AT, text: { field: "number" }, color: literal("ink") },
  }];
  return planePlot(square(reach), [], layers, { title: name, size, ...titles }, AB_AXES);
}

/** Named rows of colours, each colour with its hex code written on it. */
export function swatchPlot(rows: Readonly<Record<string, readonly string[]>>, title: string): Plot {
  const chips = Object.entries(rows).flatMap(([row, colors]) =>
    colors.map((color, column) => ({ row, column, color, ink: inkOn(color) }))
  );
  return figure({
    title,
    width: { step: 58 },
    height: { step: 30 },
    view: { stroke: null },
    data: rowsOf(chips),
    encoding: {
      x: { field: "column", type: "ordinal", axis: null },
      y: { field: "row", type: "nominal", sort: null, axis: { title: null, domain: false } },
    },
    layer: [{
      mark: { type: "rect", stroke: "#ffffff", strokeWidth: 3 },
      encoding: { color: literal("color") },
    }, {
      mark: { type: "text", fontSize: 11 },
      encoding: { text: { field: "color" }, color: literal("ink") },
    }],
  });
}

/** Each line style, drawn at its place in the space of styles. */
export function styleSpacePlot(): Plot {
  const { space, hex: nameOf } = styleScheme(), { low, high } = space.root, margin = 0.8;
  const samples = space.members!.map((point) => {
    const [x, y] = point;
    return { x: x - 0.55, x2: x + 0.55, y, y2: y, ...styleNamed(nameOf(point), "both") };
  });
  const box = { low: low.map((at) => at - margin), high: high.map((at) => at + margin) };
  const titles = { title: `A space of ${samples.length} line styles`, size: 300 };
  return planePlot(box, [], [lineLayer(samples)], titles, ["dash: solid to dotted", "width"]);
}
