/** DOT drawings. New looks are spliced into the user's own text. */
import { backdropOf } from "../../color/backdrop.ts";
import { editDot } from "../../dot/edit.ts";
import { dotFile } from "../../dot/file.ts";
import { hiddenEdges, nodePositions } from "../../dot/geometry.ts";
import type { DotGraph } from "../../dot/graph.ts";
import { parseDot, readGraphs } from "../../dot/parse.ts";
import { placedDot } from "../../graphviz/place.ts";
import type { Figure, Looks } from "../../model/looks.ts";
import type { ColorOptions } from "../../model/options/all.ts";
import type { Run } from "../../model/run.ts";
import { edgeLabels } from "../../model/view.ts";
import { writeJsonFile } from "../../text/json_file.ts";
import type { Source } from "../../text/source.ts";
import type { Forms, PlacedEdges } from "../document.ts";
import { toNodeLink } from "../node_link/write.ts";
import { figureOf } from "./figure.ts";
import { attributesFor } from "./restyle.ts";

export interface ColoredDot extends Forms {
  dot: string;
  graphs: DotGraph[];
  svg(): Promise<string>;
}

export function read(source: Source, run: Run): { place(): Promise<PlacedEdges<ColoredDot>> } {
  const parsed = readGraphs(source.text);
  return {
    async place(): Promise<PlacedEdges<ColoredDot>> {
      const hasEdges = (graph: DotGraph): boolean => graph.tails.length > 0;
      const graphs = await placedDot(parsed, run.options, run.stopwatch, hasEdges);
      const figures: Figure[] = [];
      for (const graph of graphs) figures.push(await figureOf(graph, run.options));
      run.stopwatch.lap("read");
      return { kind: "edge", figures, withLooks: (looks) => withLooks(graphs, looks, source, run) };
    },
  };
}

function withLooks(graphs: DotGraph[], looks: Looks[], source: Source, run: Run): ColoredDot {
  const { options } = run;
  const before = graphs[0].text;
  options.onProgress?.({ stage: "write", fraction: 0 });
  const dot = editDot(
    before,
    graphs.map((graph, at) => ({
      graph,
      edges: (edge) =>
        looks[at][edge] && attributesFor(graph, edge, looks[at][edge], options.readable),
    })),
  );
  run.stopwatch.lap("write");

  const svg = (): Promise<string> => picture(dot, options);
  return {
    dot,
    graphs,
    svg,
    usual: "dot",
    writers: {
      dot: () => dotFile(dot, source.encoding),
      json: () => {
        const all = graphs.map((graph, at) => asNodeLink(graph, looks[at]));
        return writeJsonFile(all.length === 1 ? all[0] : all);
      },
      svg,
    },
    view: async () => ({
      before: await picture(before, options),
      after: await svg(),
      labels: graphs.flatMap((graph) => edgeLabels(graph.nodeNames, graph)),
    }),
  };
}

async function picture(dot: string, options: ColorOptions): Promise<string> {
  const { renderGraphs } = await import("../../graphviz/render.ts");
  // A graph with no edges has needed no layout until now.
  const graphs = await placedDot(parseDot(dot), {});
  return renderGraphs(graphs, options.background && backdropOf(options).background);
}

/** Of Graphviz's attributes, only the colour of an edge that keeps one is carried over. */
function asNodeLink(graph: DotGraph, looks: Looks): object {
  const { directed, nodeNames: names, tails, heads } = graph;
  const hidden = hiddenEdges(graph);
  return toNodeLink({ directed, names, tails, heads, ...nodePositions(graph) }, (edge) => ({
    color: graph.edgeAttribute(edge, "color") || undefined,
    ...looks[edge],
    ...hidden[edge] && { hidden: true },
  }));
}
