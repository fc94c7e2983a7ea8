/** The several graphs of one file are coloured one by one, and reported as one. */
import type { PaintedEdges } from "./edges.ts";
import type { Report } from "../model/report.ts";
import {
  type ConflictGraph,
  degree,
  forEachPair,
  graphFromPairs,
} from "../model/conflict_graph.ts";

export function mergeReports(parts: readonly PaintedEdges[]): Report {
  const reports = parts.map(({ report }) => report), [first] = reports;
  if (parts.length === 1) return first;
  type Read = (report: Report, index: number) => number | null | undefined;
  const all = (read: Read): number[] => reports.flatMap((report, at) => read(report, at) ?? []);
  const sum = (read: Read): number => all(read).reduce((a, b) => a + b, 0);
  const least = (read: Read): number | null => all(read).length ? Math.min(...all(read)) : null;
  const distinct = (name: (look: PaintedEdges["looks"][0]) => string | undefined): number =>
    new Set(parts.flatMap(({ looks }) => looks.flatMap((look) => name(look) ?? []))).size;

  const colliding = parts.map(({ looks, conflicts }, at) =>
    reports[at].meanCdiff === null ? 0 : looks.filter((_, edge) => degree(conflicts, edge)).length
  );
  const counted = sum((_, at) => colliding[at]);
  const styles = distinct((look) =>
    (look?.style ?? look?.width) ? `${look!.style} ${look!.width}` : undefined
  );
  return {
    ...first,
    edges: sum((r) => r.edges),
    collisions: sum((r) => r.collisions),
    components: sum((r) => r.components),
    cdiff: least((r) => r.cdiff),
    meanCdiff: counted ? sum((r, at) => (r.meanCdiff ?? 0) * colliding[at]) / counted : null,
    colors: distinct((look) => look?.color) || (first.style ? 0 : styles),
    clique: Math.max(...all((r) => r.clique)),
    bestKnown: least((r) => r.bestKnown),
    alike: sum((r) => r.alike),
    kept: sum((r) => r.kept),
    space: [...new Set(reports.map(({ space }) => space))].join("; "),
    ...first.tangles !== undefined && {
      tangles: sum((r) => r.tangles),
      tanglesAlike: sum((r) => r.tanglesAlike),
      crossings: sum((r) => r.crossings),
      crossingsAlike: sum((r) => r.crossingsAlike),
      leastCiede2000: least((r) => r.leastCiede2000),
    },
    ...first.visions && {
      visions: Object.fromEntries(
        Object.keys(first.visions).map((v) => [v, least((r) => r.visions?.[v as "normal"])]),
      ),
    },
    ...first.style &&
      { style: { cdiff: least((r) => r.style?.cdiff), styles, alike: sum((r) => r.style?.alike) } },
  };
}

/** The collisions of all the graphs, with their edges numbered on from one to the next. */
export function mergeConflicts(parts: readonly PaintedEdges[]): ConflictGraph {
  const pairs: number[] = [];
  let size = 0;
  for (const { conflicts } of parts) {
    forEachPair(conflicts, (a, b) => pairs.push(size + a, size + b));
    size += conflicts.size;
  }
  return graphFromPairs(size, pairs);
}
