// Figure 5: the landscape of one node's problem, and the quadtree that searches it.
import { landscapePlot, plotToSvg, quadtreePlot, sideBySide } from "../../../lib/plots/mod.ts";
import {
  localMaxima,
  neighborsAt,
  SIX_POINTS,
  SQUARE,
  traceSearch,
} from "../../../lib/teaching/mod.ts";
import type { Figure } from "./panels.ts";

export async function contours(): Promise<Figure> {
  const size = 340;
  const neighbors = neighborsAt(SIX_POINTS);
  const maxima = localMaxima(SQUARE.root, neighbors);
  const plot = sideBySide([
    landscapePlot(SQUARE, neighbors, { size, maxima }),
    quadtreePlot(traceSearch(SQUARE, neighbors), { size }),
  ], { ownKeys: true });
  return {
    svg: await plotToSvg(plot),
    caption: `On the left, the distance to the nearest of six points has ${maxima.length} local ` +
      "maxima, and climbing uphill could end on any of them. On the right, the search splits " +
      "only the cells that could still hold the best point. The paper does not list its six " +
      "points, so we chose ours to fit its description.",
  };
}
