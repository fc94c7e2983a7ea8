import type { Drawing } from "../drawing.ts";
import { Growable } from "../growable.ts";
import { checkLimit } from "../limits.ts";
import type { CollisionOptions, SearchOptions } from "../options.ts";
import { type ConflictGraph, graphFromPairs } from "../search/graph.ts";
import { contact, rulesOf, VISIBLE_LENGTH } from "./conditions.ts";
import { Fans } from "./fans.ts";
import { Loops } from "./loops.ts";
import { SegmentIndex } from "./segment_index.ts";
import { segmentsOf } from "./segments.ts";

/** The paper's dual collision graph: a node for each edge, joined to those that it collides with. */
export function findCollisions(
  drawing: Drawing,
  options: CollisionOptions & Pick<SearchOptions, "onProgress"> = {},
): ConflictGraph {
  const { tails, heads } = drawing, count = tails.length, rules = rulesOf(options);
  options.onProgress?.({ stage: "collisions", fraction: 0 });
  const segments = segmentsOf(drawing), { first, owners } = segments;
  const anyRouted = segments.routed.includes(1);
  // An edge's size is its longest segment. That sets C4's reach, so the larger of a pair finds it.
  const sizes = new Float64Array(count);
  segments.lengths.forEach((length, s) => sizes[owners[s]] = Math.max(sizes[owners[s]], length));
  const index = new SegmentIndex(segments, sizes);
  const fans = new Fans(drawing, segments, rules), loops = new Loops(drawing, segments);

  const pairs = new Growable(Int32Array);
  // `amount[other]` is the contact so far with the edge in `against[other]`.
  const against = new Int32Array(count).fill(-1), amount = new Float64Array(count);
  let edge = 0;
  const open = (other: number): boolean =>
    (sizes[other] < sizes[edge] || (sizes[other] === sizes[edge] && other < edge)) &&
    (against[other] !== edge || amount[other] < VISIBLE_LENGTH);
  const add = (other: number, more: number): void => {
    amount[other] = against[other] === edge ? amount[other] + more : more;
    against[other] = edge;
    if (amount[other] < VISIBLE_LENGTH) return;
    checkLimit("collision pairs", pairs.length / 2 + 1);
    pairs.push(other);
    pairs.push(edge);
  };
  const collide = (other: number): void => {
    if (open(other)) add(other, Infinity);
  };

  function findContacts(s: number): void {
    const tail = tails[edge], head = heads[edge], { found } = index;
    index.query(s, rules, anyRouted);
    for (let at = 0; at < found.length; at++) {
      const t = found.data[at], other = owners[t];
      if (!open(other)) continue;
      const adjacent = tails[other] === tail || tails[other] === head ||
        heads[other] === tail || heads[other] === head;
      add(other, contact(segments, s, t, adjacent, rules));
    }
  }

  for (; edge < count; edge++) {
    if (edge % 1024 === 1023) options.onProgress?.({ stage: "collisions", fraction: edge / count });
    if (first[edge] === first[edge + 1]) continue;
    fans.forEachSharp(2 * edge, collide);
    fans.forEachSharp(2 * edge + 1, collide);
    if (tails[edge] === heads[edge] && rules.angle > 0) loops.forEachNested(edge, collide);
    for (let s = first[edge]; s < first[edge + 1]; s++) findContacts(s);
  }
  return graphFromPairs(count, pairs.view());
}
