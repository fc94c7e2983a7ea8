/**
 * The paper's own way to find collisions, which tries every pair of edges. For a small drawing it
 * ends before the spatial index would have been loaded.
 */
import { type ConflictGraph, graphFromPairs } from "../model/conflict_graph.ts";
import type { Drawing } from "../model/drawing.ts";
import type { CollisionOptions } from "../model/options/all.ts";
import { contact, meetSharply, rulesOf, VISIBLE_LENGTH } from "./conditions.ts";
import { nestingTest } from "./loops.ts";
import { type Segments, sizesOf } from "./segments.ts";

/** With more segments than this, the index is as quick if the edges have routes. */
const FEW_SEGMENTS = 150;

/** Covers rounding in a cosine. */
const MARGIN = 1e-9;

/** Whether {@link tryAllPairs} is the quicker way. Edges that are not drawn take a turn too. */
export function areFew({ count, routed }: Segments): boolean {
  return Math.max(count, routed.length) <= FEW_SEGMENTS;
}

export function tryAllPairs(
  drawing: Drawing,
  segments: Segments,
  options: CollisionOptions,
): ConflictGraph {
  const { tails, heads } = drawing, { first, lengths, leaving, routed } = segments;
  const rules = rulesOf(options), nested = nestingTest(drawing, segments);
  const sizes = sizesOf(segments), pairing = { adjacent: false, anyRouted: false };

  /** C2 and C3. Edges between the same two nodes collide too, and so do nested loops. */
  function meetAtNode(a: number, b: number): boolean {
    const isTwin = tails[a] + heads[a] === tails[b] + heads[b];
    if (isTwin && rules.angle > 0 && (tails[a] !== heads[a] || nested(a, b))) return true;
    return (tails[a] === tails[b] && meetSharply(leaving, 4 * a, 4 * b, rules)) ||
      (tails[a] === heads[b] && meetSharply(leaving, 4 * a, 4 * b + 2, rules)) ||
      (heads[a] === tails[b] && meetSharply(leaving, 4 * a + 2, 4 * b, rules)) ||
      (heads[a] === heads[b] && meetSharply(leaving, 4 * a + 2, 4 * b + 2, rules));
  }

  /** `a` is the larger edge. */
  function collide(a: number, b: number): boolean {
    pairing.adjacent = tails[a] === tails[b] || tails[a] === heads[b] ||
      heads[a] === tails[b] || heads[a] === heads[b];
    if (pairing.adjacent && meetAtNode(a, b)) return true;
    pairing.anyRouted = routed[a] + routed[b] > 0;
    let amount = 0;
    for (let s = first[a]; s < first[a + 1]; s++) {
      for (let t = first[b]; t < first[b + 1] && lengths[s] > 0; t++) {
        if (lengths[t] > 0) amount += contact(segments, s, t, pairing, rules);
      }
    }
    return amount >= VISIBLE_LENGTH;
  }

  const pairs: number[] = [], steep = Math.min(rules.cosAngle, rules.cosParallel, 1) - MARGIN;
  for (let a = 0; a < tails.length; a++) {
    const dx = leaving[4 * a], dy = leaving[4 * a + 1];
    for (let b = a + 1; b < tails.length && sizes[a] > 0; b++) {
      // Most pairs are of two straight edges at an angle that rules out every condition.
      const cos = dx * leaving[4 * b] + dy * leaving[4 * b + 1];
      if ((cos < steep && cos > -steep && !routed[a] && !routed[b]) || sizes[b] === 0) continue;
      if (sizes[a] >= sizes[b] ? collide(a, b) : collide(b, a)) pairs.push(a, b);
    }
  }
  return graphFromPairs(tails.length, pairs);
}
