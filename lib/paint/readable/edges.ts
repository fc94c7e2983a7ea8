/** From what a reader could confuse to a look for each edge, and a report. */
import { type ConflictGraph, joinGraphs } from "../../model/conflict_graph.ts";
import type { Figure, Looks } from "../../model/looks.ts";
import type { DrawingOptions } from "../../model/options/all.ts";
import type { Report } from "../../model/report.ts";
import type { Meetings, SeenEdge } from "../../model/scene.ts";
import type { Stopwatch } from "../../model/stopwatch.ts";
import { counted, grouped } from "../../model/words.ts";
import { type PaintedEdges, paintEdges } from "../edges.ts";
import { styleName } from "../line_styles.ts";
import { type Painted, presentColors, readableColors } from "./colors.ts";
import { readerReport } from "./report.ts";
import { alikeInStyle, pairsForStyles, presentStyles, stylesInUse } from "./styles.ts";

export function paintForReader(
  figure: Figure,
  edges: readonly SeenEdge[],
  meetings: Meetings,
  options: DrawingOptions,
  stopwatch: Stopwatch,
): PaintedEdges {
  const { vary = "color", by, onProgress, onWarning } = options;
  const groups = by && (by === "source" ? figure.drawing.tails : figure.drawing.heads);
  const conflicts = joinGraphs(meetings.tangles, meetings.crossings);

  onProgress?.({ stage: "search", fraction: 0 });
  const painted = vary === "style"
    ? presentColors(edges, options)
    : readableColors(edges, meetings, groups, options);
  const styled = vary === "color" ? undefined : addStyles(
    figure,
    edges,
    pairsForStyles(meetings, painted, options),
    painted,
    options,
    stopwatch,
  );
  onProgress?.({ stage: "search", fraction: 1 });
  stopwatch.lap("search");

  const ties = { groups, styles: styled?.names };
  const { report, keptAlike } = readerReport(painted, meetings, conflicts, options, ties);
  if (styled) {
    const { cdiff, meanCdiff, space } = styled.report;
    const styles = stylesInUse(conflicts, styled.names);
    if (vary === "style") Object.assign(report, { cdiff, meanCdiff, space, colors: styles });
    else report.style = { cdiff, styles, alike: alikeInStyle(conflicts, styled.names) };
  }
  stopwatch.lap("measure");

  if (keptAlike) {
    onWarning?.(
      `in ${counted(keptAlike, "tangle")}, both edges keep a colour that means something, ` +
        "and look alike: --vary style would tell them apart, or --recolor paints them",
    );
  }
  const left = report.tanglesAlike! - keptAlike;
  if (left) onWarning?.(leftAlike(left, report, options));
  return { looks: painted.looks, conflicts, report };
}

/** Adds line styles to the looks, unless the present ones separate the pairs as well. */
function addStyles(
  figure: Figure,
  edges: readonly SeenEdge[],
  pairs: ConflictGraph,
  { looks }: Pick<Painted, "looks">,
  options: DrawingOptions,
  stopwatch: Stopwatch,
): { names: string[]; report: Report } {
  const { styles, by, recolor, seed, starts, onWarning } = options;
  const asked = { vary: "style", styles, by, recolor, seed, starts } as const;
  const warnings: string[] = [];
  const collect = (line: string): number => warnings.push(line);
  const found = paintEdges(figure, pairs, { ...asked, onWarning: collect }, stopwatch);
  const before = presentStyles(edges);
  const after = namesWith(found.looks, edges);
  if (!recolor && alikeInStyle(pairs, before) <= alikeInStyle(pairs, after)) {
    return { names: before, report: found.report };
  }
  found.looks.forEach((look, edge) => {
    if (look) looks[edge] = { ...looks[edge], ...look };
  });
  for (const line of warnings) onWarning?.(line);
  return { names: after, report: found.report };
}

function namesWith(looks: Looks, edges: readonly SeenEdge[]): string[] {
  return edges.map(({ dash, width }, edge) => styleName({ style: dash, width, ...looks[edge] }));
}

function leftAlike(count: number, { tangles }: Report, { vary }: DrawingOptions): string {
  const advice = vary === "both" ? "try a roomier layout" : "--vary both would help";
  const verb = count === 1 ? "looks" : "look";
  return `${grouped(count)} of ${counted(tangles!, "tangle")} still ${verb} alike to some ` +
    `readers, because more edges tangle than the colours can separate: ${advice}`;
}
