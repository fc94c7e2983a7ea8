/** What every search does round its method: components, starts and progress. */
import type { SearchOptions } from "../model/options/all.ts";
import { seededRandom } from "../model/random.ts";
import type { ColorSpace, Point } from "../model/space.ts";
import { raise } from "./clique/clique_method.ts";
import { type Component, type Pins, splitComponents } from "../model/components.ts";
import type { Embedder } from "./paper/fast_embed.ts";
import { type ConflictGraph, filterPairs, isBetter, score } from "../model/conflict_graph.ts";
import type { Run } from "./run.ts";
import { type Survey, surveyComponents } from "./clique/survey.ts";
import { reduceClashes } from "./clique/tabu.ts";

/**
 * Up to this many colours that must all differ, landmarks gain as much as a whole grid does. In a
 * small graph they do so for more colours, and there the grid would be a large part of the work.
 */
const FEW_COLORS = 5, FEW_IF_SMALL = 14, SMALL_GRAPH = 3000;

export interface Embedding {
  /** Each node's point; undefined for a free node that has no neighbour. */
  points: (Point | undefined)[];
  /** ω, the size of the largest clique found among the free nodes. */
  clique: number;
  /** The best known least distance for that clique; Infinity when there is none. */
  ceiling: number;
}

export interface SearchContext {
  pins?: Pins;
  /** Told when the survey of cliques is over. */
  lap?: (stage: string) => void;
}

/** Places the nodes of a graph in a space, so that the least weighted distance in a pair is large. */
export type Search = (
  graph: ConflictGraph,
  space: ColorSpace,
  options: SearchOptions,
  context?: SearchContext,
) => Embedding;

export interface Method {
  /** The points of each component, from one start. */
  color(components: readonly Component[], survey: Survey, run: Run): Point[][];
  embedder(space: ColorSpace, accuracy: number, needsFewColors: boolean): Embedder;
}

/** A {@link Search} by a given method. */
export function searchBy(
  method: Method,
  graph: ConflictGraph,
  space: ColorSpace,
  { accuracy = 0.01, seed = 1, starts = 1, observer, onProgress }: SearchOptions,
  { pins, lap }: SearchContext = {},
): Embedding {
  onProgress?.({ stage: "search", fraction: 0 });
  const movable = pins ? filterPairs(graph, (a, b) => !pins[a] || !pins[b]) : graph;
  const components = splitComponents(movable, pins);
  const survey = surveyComponents(components, space);
  lap?.("clique");

  const few = graph.size <= SMALL_GRAPH ? FEW_IF_SMALL : FEW_COLORS;
  const embedder = method.embedder(space, accuracy, !pins && survey.clique <= few);
  let best: Point[][] = [];
  for (let start = 0; start < starts; start++) {
    let embedded = 0;
    const tick = (): void => {
      if (++embedded % 256) return;
      // The number of sweeps is not known ahead, so each covers a share of what is left.
      const share = 1 - 0.6 ** (embedded / graph.size);
      onProgress?.({ stage: "search", fraction: (start + share) / starts });
    };
    const run = { space, accuracy, embedder, random: seededRandom(seed + start), observer, tick };
    const colorings = method.color(components, survey, run);
    best = components.map((component, index) => {
      const found = fewestAlike(component, colorings[index], run);
      return start > 0 && !beats(component.graph, space, found, best[index]) ? best[index] : found;
    });
  }
  onProgress?.({ stage: "search", fraction: 1 });

  const points = Array.from({ length: graph.size }, (_, node) => pins?.[node]);
  components.forEach(({ nodes }, index) =>
    nodes.forEach((node, i) => points[node] = best[index][i])
  );
  return { points, clique: survey.clique, ceiling: survey.ceiling };
}

/** Whether colouring `a` is better than `b`. From a short list, fewer pairs alike comes first. */
export function beats(graph: ConflictGraph, space: ColorSpace, a: Point[], b: Point[]): boolean {
  const alike = (points: Point[]): number =>
    filterPairs(graph, (u, v) => points[u] === points[v]).neighbors.length;
  const lead = space.members ? alike(b) - alike(a) : 0;
  return lead ? lead > 0 : isBetter(score(graph, space, a), score(graph, space, b));
}

/**
 * A short list of colours may not separate every pair. The least distance is then 0 whatever is
 * done, so the aim becomes to leave as few pairs alike as can be found.
 */
function fewestAlike(component: Component, points: Point[], run: Run): Point[] {
  const { graph, pins } = component, { members } = run.space;
  if (!members || score(graph, run.space, points).least > 0) return points;
  const indexOf = new Map(members.map((member, index) => [member.join(), index]));
  const classes = Int32Array.from(points, (point) => indexOf.get(point.join()) ?? -1);
  const fixed = pins && Uint8Array.from(pins, (pin) => pin ? 1 : 0);
  const effort = {
    work: Math.min(2e4 * graph.size, 3e7) + 200 * graph.neighbors.length,
    patience: 200,
  };
  reduceClashes(graph, classes, members.length, effort, run.random, fixed);
  return raise(
    component,
    points.map((point, node) => pins?.[node] ? point : members[classes[node]]),
    run,
  );
}
