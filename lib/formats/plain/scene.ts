import type { PlainGraph } from "../../model/drawing.ts";
import { flatten } from "../../model/flatten.ts";
import type { Ink } from "../../model/ink.ts";
import type { PresentLooks } from "../../model/looks.ts";
import type { Scene, SeenEdge, SeenNode } from "../../model/scene.ts";
import { cutArrowhead, edgeCourses, usualWidth } from "../../pictures/edge_courses.ts";
import { placeNodes } from "../../pictures/place_nodes.ts";

/** A plain graph has no units of its own, so a reader sees it as its picture shows it. */
export function plainScene(
  graph: PlainGraph,
  present: PresentLooks,
  looksOf: (edge: number) => { inks: readonly Ink[]; width: number },
): Scene {
  const place = placeNodes(graph);
  const courses = edgeCourses(graph, place);
  const usual = usualWidth(graph);

  function edge(edge: number): SeenEdge {
    const { inks, width } = looksOf(edge);
    const dash = present.ownStyle(edge)?.style ?? "solid";
    const seen: SeenEdge = { lines: [], width, dash, inks, arrowheads: [], labels: [] };
    const points = courses[edge];
    if (!points || present.hidden(edge)) return seen;
    if (graph.directed) {
      const corners = cutArrowhead(points, usual);
      const xs = corners.filter((_, at) => at % 2 === 0),
        ys = corners.filter((_, at) => at % 2 === 1);
      const [x0, y0, x1, y1] = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
      seen.arrowheads.push({ x0, y0, x1, y1 });
    }
    seen.lines.push(points.length > 4 ? flatten(points) : points);
    return seen;
  }

  const { x, y, radius } = place;
  const nodes = graph.names.map((_, node): SeenNode => ({
    node,
    shape: "ellipse",
    x0: x[node] - radius,
    y0: y[node] - radius,
    x1: x[node] + radius,
    y1: y[node] + radius,
  }));
  return { edge, nodes: nodes.filter(({ x0 }) => !isNaN(x0)), fills: [] };
}
