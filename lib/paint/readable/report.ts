import { labelComponents } from "../../model/components.ts";
import { type ConflictGraph, degree, pairCount } from "../../model/conflict_graph.ts";
import type { ColorOptions } from "../../model/options/all.ts";
import type { Report } from "../../model/report.ts";
import type { Meetings } from "../../model/scene.ts";
import type { Painted } from "./colors.ts";
import { Tally } from "./tally.ts";

/**
 * The report on a readable colouring, and how many tangles look alike because both edges keep their
 * colours. `conflicts` are the tangles and the crossings together.
 */
export function readerReport(
  painted: Painted,
  meetings: Meetings,
  conflicts: ConflictGraph,
  options: ColorOptions,
  { groups, styles }: { groups?: Int32Array; styles?: readonly string[] } = {},
): { report: Report; keptAlike: number } {
  const tally = new Tally(painted, groups, styles);
  const tangles = tally.count(meetings.tangles);
  const crossings = tally.count(meetings.crossings);
  const { looks, isKept } = painted;
  const report: Report = {
    edges: looks.length,
    collisions: pairCount(conflicts),
    components: labelComponents(conflicts).count,
    ...tally.cdiffs(),
    colors: new Set(looks.map((look) => look?.color).filter(Boolean)).size,
    clique: painted.clique,
    bestKnown: null,
    alike: tangles.alike + crossings.alike,
    kept: isKept.reduce((sum, kept, edge) => sum + (kept && Math.sign(degree(conflicts, edge))), 0),
    method: "clique",
    space: painted.space,
    tangles: pairCount(meetings.tangles),
    tanglesAlike: tangles.alike,
    crossings: pairCount(meetings.crossings),
    crossingsAlike: crossings.alike,
    leastCiede2000: tangles.least,
    seconds: {},
  };
  if (options.vision && options.vision !== "normal") report.visions = tally.visions(conflicts);
  return { report, keptAlike: tangles.keptAlike };
}
