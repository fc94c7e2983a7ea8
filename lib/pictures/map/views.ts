import { backdropOf } from "../../color/backdrop.ts";
import type { ColorOptions } from "../../model/options/all.ts";
import type { View } from "../../model/view.ts";
import { type MapPicture, mapSvg } from "./svg.ts";

const BLANK_LAND = "#e4e1d8";

/** The pictures of a filled map. `draw` is called only when one is wanted, and then once. */
export function mapViews(
  draw: () => MapPicture,
  fills: readonly string[],
  options: ColorOptions,
): { svg(): string; view(): View } {
  // A contrast is promised against the backdrop, so the sea must then be no other colour.
  const isFree = options.background === undefined && options.minContrast === undefined;
  const sea = isFree ? undefined : backdropOf(options).background;
  let drawn: MapPicture | undefined;
  const picture = (): MapPicture => drawn ??= draw();
  const svg = (): string => mapSvg(picture(), fills, sea);
  return {
    svg,
    view: () => ({
      before: mapSvg(picture(), fills.map(() => BLANK_LAND), sea),
      after: svg(),
      labels: picture().names,
    }),
  };
}
