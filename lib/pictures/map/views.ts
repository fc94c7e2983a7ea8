import { seaFor } from "../../color/sea.ts";
import type { ColorOptions } from "../../model/options/all.ts";
import type { Coordinates, Region } from "../../model/region.ts";
import type { View } from "../../model/view.ts";
import { regionsPicture } from "./regions.ts";
import { type MapPicture, mapSvg } from "./svg.ts";

const BLANK_LAND = "#e4e1d8";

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
  const draw = (): MapPicture => regionsPicture(map.regions, map.coordinates, options.readable);
  return mapViews(draw, map.fills, options);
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
