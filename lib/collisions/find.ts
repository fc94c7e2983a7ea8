import type { Drawing } from "../drawing.ts";
import { Growable } from "../growable.ts";
import { checkLimit, LIMITS } from "../limits.ts";
import type { CollisionOptions, SearchOptions } from "../options.ts";
import { type ConflictGraph, graphFromPairs } from "../search/graph.ts";
import { Collider } from "./collider.ts";
import { rulesOf } from "./conditions.ts";

const MOST_PAIRS = LIMITS["collision pairs"];

/** The paper's dual collision graph: a node for each edge, joined to those that it collides with. */
export function findCollisions(
  drawing: Drawing,
  options: CollisionOptions & Pick<SearchOptions, "onProgress"> = {},
): ConflictGraph {
  options.onProgress?.({ stage: "collisions", fraction: 0 });
  const count = drawing.tails.length, collider = new Collider(drawing, rulesOf(options));
  const pairs = new Growable(Int32Array);
  for (let edge = 0, counted = false; edge < count; edge++) {
    if (edge % 256 === 255) options.onProgress?.({ stage: "collisions", fraction: edge / count });
    const { data, length } = collider.collisionsOf(edge);
    for (let at = 0; at < length; at++) {
      pairs.push(data[at]);
      pairs.push(edge);
    }
    checkLimit("collision pairs", pairs.length / 2);
    const foreseen = Math.max(pairs.length / (edge + 1) * count, length * length) / 2;
    if (!counted && foreseen > MOST_PAIRS) {
      refuseEarly(collider, count);
      counted = true;
    }
  }
  return graphFromPairs(count, pairs.view());
}

/**
 * A drawing that is heading for the limit is first counted the quick way, with nothing stored.
 * Edges come from both ends of the list, since either may hold the ones that find the most.
 */
function refuseEarly(collider: Collider, count: number): void {
  for (let turn = 0, pairs = 0; turn < count; turn++) {
    const edge = turn & 1 ? count - 1 - (turn >> 1) : turn >> 1;
    checkLimit("collision pairs", pairs += collider.someCollisionsOf(edge).length);
  }
}
