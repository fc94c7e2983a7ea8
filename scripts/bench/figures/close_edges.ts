// Figure 3: why two close, parallel edges collide.
import { renderDot } from "../../../lib/graphviz/render.ts";
import { colorDot } from "../../../mod.ts";
import { type Figure, lettered, PAPER } from "./panels.ts";

const POINTS = "shape=point, width=0.03";
const LABELS = "shape=circle, style=filled, fillcolor=white, width=0.4, fixedsize=true";

function drawing(nodeStyle: string): string {
  return `graph {
    outputorder=edgesfirst; pad=0.1; node [fontname=Helvetica, ${nodeStyle}]; edge [penwidth=1.5];
    1 [pos="0,0"]; 2 [pos="420,0"]; 3 [pos="140,3.5"]; 4 [pos="280,3.5"];
    1 -- 2; 3 -- 4;
  }`;
}

export async function closeEdges(): Promise<Figure> {
  const colored = await colorDot(drawing(LABELS), PAPER);
  return {
    svg: lettered([
      ["Two edges that do not cross", await renderDot(drawing(POINTS))],
      ["With labels: which nodes are joined?", await renderDot(drawing(LABELS))],
      ["Coloured: 1 with 2, and 3 with 4", await colored.svg()],
    ], 1),
    caption: "Two edges run side by side (a). Once the nodes are drawn over them, 1 seems to be " +
      "joined to 3, and 4 to 2 (b). In colour, one edge is seen to run all the way from 1 to 2 (c).",
  };
}
