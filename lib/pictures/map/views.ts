import { backdropOf } from "../../color/backdrop.ts";
import { hexToLab } from "../../color/convert.ts";
import type { ColorOptions } from "../../model/options/all.ts";
import type { Coordinates, Region } from "../../model/region.ts";
import { distance } from "../../model/space.ts";
import type { View } from "../../model/view.ts";
import { regionsPicture } from "./regions.ts";
import { type MapPicture, mapSvg } from "./svg.ts";

const BLANK_LAND = "#e4e1d8";

/** Where the user has chosen no sea, it is the first of these that no fill looks like. */
const SEAS = ["#eef4f9", "#ffffff", "#cfe6f2", "#9fc5dd", "#6f93ad", "#2b3f52"];

/** A real map, with a fill for each region. */
export interface RealMap {
  regions: readonly Region[];
  coordinates: Coordinates;
  fills: readonly string[];
}

/** The pictures of a filled map. */
export interface MapViews {
  svg(): string;
  view(): View;
}

export function realMapViews(map: RealMap, options: ColorOptions): MapViews {
  return mapViews(() => regionsPicture(map.regions, map.coordinates), map.fills, options);
}

/** `draw` is called only when a picture is wanted, and then once. */
export function mapViews(
  draw: () => MapPicture,
  fills: readonly string[],
  options: ColorOptions,
): MapViews {
  let drawn: MapPicture | undefined;
  const picture = (): MapPicture => drawn ??= draw();
  const filledWith = (colors: readonly string[]): string =>
    mapSvg(picture(), colors, { sea: seaFor(fills, options), readable: options.readable });
  const svg = (): string => filledWith(fills);
  return {
    svg,
    view: () => ({
      before: filledWith(fills.map(() => BLANK_LAND)),
      after: svg(),
      labels: picture().names,
    }),
  };
}

function seaFor(fills: readonly string[], options: ColorOptions): string {
  // A contrast is promised against the backdrop, so the sea must then be no other colour.
  const isChosen = options.background !== undefined || options.minContrast !== undefined;
  if (isChosen) return backdropOf(options).background;
  const used = [...new Set(fills)];
  const margins = SEAS.map((sea) =>
    used.reduce((least, fill) => Math.min(least, distance(hexToLab(fill), hexToLab(sea), 3)), 10)
  );
  return SEAS[margins.indexOf(Math.max(...margins))];
}
