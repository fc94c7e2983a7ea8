// Draws docs/images/quadtree.png: `deno run -A scripts/pictures/quadtree.ts`.
import { landscapePlot, plotToSvg, quadtreePlot, sideBySide } from "../../lib/plots/mod.ts";
import * as teaching from "../../lib/teaching/mod.ts";
import { writeAtomically } from "../system/files.ts";
import { svgToPng } from "../../lib/pictures/png/png.ts";
import { inProject } from "../system/project.ts";

const { levelEnds, localMaxima, neighborsAt, SIX_POINTS, SQUARE, traceSearch } = teaching;
const neighbors = neighborsAt(SIX_POINTS), trace = traceSearch(SQUARE, neighbors), size = 330;
const plot = sideBySide([
  landscapePlot(SQUARE, neighbors, {
    maxima: localMaxima(SQUARE.root, neighbors),
    title: "Which point is farthest from these six?",
    subtitle: "Hill climbing can stop on any of the peaks",
    size,
  }),
  quadtreePlot(trace, {
    step: levelEnds(trace)[4],
    title: "Branch-and-bound, four levels down",
    size,
  }),
], { ownKeys: true });

writeAtomically(
  inProject("docs/images/quadtree.png"),
  await svgToPng(await plotToSvg(plot), { width: 1700 }),
);
