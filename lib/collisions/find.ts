import type { Drawing } from "../model/drawing.ts";
import { Growable } from "../model/growable.ts";
import { checkLimit, LIMITS } from "../model/limits.ts";
import type { CollisionOptions, SearchOptions } from "../model/options/all.ts";
import { type ConflictGraph, graphFromPairs } from "../model/conflict_graph.ts";
import { Collider } from "./collider.ts";
import { rulesOf } from "./conditions.ts";
import { nestingTest } from "./loops.ts";
import { longestSegments, segmentsOf } from "./segments.ts";

/** The paper's dual collision graph: a node for each edge, joined to those that it collides with. */
export function findCollisions(
  drawing: Drawing,
  options: CollisionOptions & Pick<SearchOptions, "onProgress"> = {},
): ConflictGraph {
  options.onProgress?.({ stage: "collisions", fraction: 0 });
  const count = drawing.tails.length, rules = rulesOf(options);
  const segments = segmentsOf(drawing), nested = nestingTest(drawing, segments);
  // Curves are slow to search, so a part of their collisions first shows if there are too many.
  if (segments.lengths.length > 4 * count && count * count / 2 > LIMITS["collision pairs"]) {
    const quick = new Collider(drawing, longestSegments(segments), rules, nested);
    for (let turn = 0, found = 0; turn < count; turn++) {
      checkLimit("collision pairs", found += quick.search(edgeAt(turn, count)));
    }
  }

  const collider = new Collider(drawing, segments, rules, nested), pairs = new Growable(Int32Array);
  for (let turn = 0; turn < count; turn++) {
    if (turn % 256 === 255) options.onProgress?.({ stage: "collisions", fraction: turn / count });
    const edge = edgeAt(turn, count), found = collider.search(edge);
    checkLimit("collision pairs", pairs.length / 2 + found);
    for (let at = 0; at < found; at++) {
      pairs.push(collider.found[at]);
      pairs.push(edge);
    }
  }
  return graphFromPairs(count, pairs.view());
}

/** Edges take turns from both ends of the list, so that in any order of size the limit is met early. */
function edgeAt(turn: number, count: number): number {
  return turn & 1 ? count - 1 - (turn >> 1) : turn >> 1;
}
