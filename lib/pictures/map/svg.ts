import { boldWidth } from "../../text/width.ts";
import { contrast } from "../../color/convert.ts";
import type { FlatMap } from "../../maps/projection.ts";
import type { Ring } from "../../model/region.ts";
import { escapeMarkup } from "../../text/markup.ts";
import { short } from "../svg_root.ts";

/** Words on a map, centred on a point of a region. */
export interface MapLabel {
  lines: string[];
  x: number;
  y: number;
  size: number;
  region: number;
}

/** All of a map's picture but its colours, in pixels. */
export interface MapPicture extends FlatMap {
  names: string[];
  labels: MapLabel[];
  /** The edges of a virtual map, each as x₀, y₀, x₁, y₁. */
  roads?: number[][];
  /** Lines of text under the map. */
  caption?: string[];
}

/** The height of a line of text, as a multiple of its size. */
export const LINE_HEIGHT = 1.15;

const SEA = "#eef4f9", MARGIN = 12;

/** On a strong middle tone, white reads better than black before WCAG's ratio says so, at 4.6. */
const WHITE_FROM = 4;

/** Draws a map with a hex colour for each region. Region `r` has the class `item-r`. */
export function mapSvg(picture: MapPicture, fills: readonly string[], sea: string = SEA): string {
  const { shapes, names, labels, roads = [], caption = [] } = picture;
  const captionSize = Math.min(
    Math.max(12, picture.width / 80),
    ...caption.map((line) => picture.width / boldWidth(line)),
  );
  const captionHeight = caption.length && (caption.length + 1) * captionSize * LINE_HEIGHT;
  const width = Math.ceil(picture.width + 2 * MARGIN);
  const height = Math.ceil(picture.height + 2 * MARGIN + captionHeight);
  const border = short(Math.max(0.2, Math.min(0.9, 6 / Math.sqrt(shapes.length))));

  const regions = shapes.map((rings, region) =>
    `<path class="item-${region}" fill="${fills[region]}" d="${rings.map(outline).join("")}">` +
    `<title>${escapeMarkup(names[region])}</title></path>`
  );
  const lines = roads.map((road) => `M${road.map(short).join(" ")}`).join("");
  const footer = {
    lines: caption,
    x: picture.width / 2,
    y: picture.height + (captionHeight + MARGIN) / 2,
    size: captionSize,
  };
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ` +
    `viewBox="0 0 ${width} ${height}">`,
    `<rect width="${width}" height="${height}" fill="${sea}"/>`,
    `<g transform="translate(${MARGIN} ${MARGIN})" stroke-linejoin="round">`,
    `<g fill-rule="evenodd" stroke="#333333" stroke-width="${border}">`,
    ...regions,
    "</g>",
    lines && `<path d="${lines}" fill="none" stroke="#000000" stroke-opacity="0.25" ` +
      `stroke-width="0.6" pointer-events="none"/>`,
    `<g font-family="Helvetica,Arial,sans-serif" font-weight="bold" text-anchor="middle" ` +
    `pointer-events="none">`,
    ...labels.map((label) => text(label, fills[label.region], roads.length > 0)),
    text(footer, sea, false),
    "</g>\n</g>\n</svg>\n",
  ].filter(Boolean).join("\n");
}

/** A ring as path data, to a tenth of a pixel, without the points that this makes repeats. */
function outline(ring: Ring): string {
  const steps: string[] = [];
  let lastX = 0, lastY = 0;
  for (const point of ring) {
    const x = Math.round(10 * point[0]), y = Math.round(10 * point[1]);
    if (steps.length > 0 && x === lastX && y === lastY) continue;
    steps.push(`${(x - lastX) / 10},${(y - lastY) / 10}`);
    [lastX, lastY] = [x, y];
  }
  return steps.length < 3 ? "" : `M${steps[0]}l${steps.slice(1).join(" ")}z`;
}

/** Black or white, whichever shows better. A halo of the fill keeps edges out of the letters. */
function text(label: Omit<MapLabel, "region">, fill: string, halo: boolean): string {
  const { lines, x, y, size } = label;
  const ink = contrast(fill, "#ffffff") >= WHITE_FROM ? "#ffffff" : "#000000";
  const stroke = halo
    ? ` stroke="${fill}" stroke-width="${short(size / 4)}" paint-order="stroke"`
    : "";
  return lines.map((line, at) => {
    const baseline = y + size * (0.35 + (at - (lines.length - 1) / 2) * LINE_HEIGHT);
    return `<text x="${short(x)}" y="${short(baseline)}" font-size="${short(size)}" ` +
      `fill="${ink}"${stroke}>${escapeMarkup(line)}</text>`;
  }).join("\n");
}
