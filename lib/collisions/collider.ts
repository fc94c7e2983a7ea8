import type { Drawing } from "../drawing.ts";
import { Growable } from "../growable.ts";
import { contact, type Rules, VISIBLE_LENGTH } from "./conditions.ts";
import { Fans } from "./fans.ts";
import { nestingTest } from "./loops.ts";
import { SegmentIndex } from "./segment_index.ts";
import { type Segments, segmentsOf } from "./segments.ts";

/**
 * Finds what one edge collides with. An edge's size is its longest segment. That sets C4's reach, so
 * each pair is found from its larger edge alone, or at equal sizes from the earlier.
 */
export class Collider {
  private readonly segments: Segments;
  private readonly sizes: Float64Array;
  private readonly anyRouted: boolean;
  private readonly index: SegmentIndex;
  private readonly fans: Fans;
  private readonly nested: (a: number, b: number) => boolean;
  private readonly found: Growable<Int32Array> = new Growable(Int32Array);
  private edge = 0;
  private searches = 0;
  /** An edge's contact so far with the present one, if `metIn` holds the present search for it. */
  private readonly amounts: Float64Array;
  private readonly metIn: Int32Array;

  constructor(private readonly drawing: Drawing, private readonly rules: Rules) {
    const segments = this.segments = segmentsOf(drawing), count = drawing.tails.length;
    const { lengths, owners } = segments, sizes = this.sizes = new Float64Array(count);
    for (let s = 0; s < lengths.length; s++) {
      sizes[owners[s]] = Math.max(sizes[owners[s]], lengths[s]);
    }
    this.anyRouted = segments.routed.includes(1);
    this.index = new SegmentIndex(segments, sizes);
    this.fans = new Fans(drawing, segments, rules);
    this.nested = nestingTest(drawing, segments);
    this.amounts = new Float64Array(count);
    this.metIn = new Int32Array(count);
  }

  /** The smaller edges that an edge collides with. The list lasts until the next call. */
  collisionsOf(edge: number): Growable<Int32Array> {
    const { first } = this.segments;
    return this.search(edge, first[edge], first[edge + 1]);
  }

  /** Those of them that it meets at its nodes or along its longest segment. */
  someCollisionsOf(edge: number): Growable<Int32Array> {
    const { first, lengths } = this.segments, size = this.sizes[edge];
    const longest = size && lengths.indexOf(size, first[edge]);
    return this.search(edge, longest, size && longest + 1);
  }

  private search(edge: number, from: number, to: number): Growable<Int32Array> {
    this.edge = edge;
    this.searches++;
    this.found.length = 0;
    if (from === to) return this.found;
    this.fans.forEachSharp(2 * edge, this.collide);
    this.fans.forEachSharp(2 * edge + 1, this.collide);
    // Straight twins coincide, so C2 has found them.
    if (this.anyRouted && this.rules.angle > 0) this.fans.forEachTwin(edge, this.meetTwin);
    for (let s = from; s < to; s++) this.findContacts(s);
    return this.found;
  }

  private findContacts(s: number): void {
    const { segments, rules, index, edge } = this, { tails, heads } = this.drawing;
    const tail = tails[edge], head = heads[edge];
    index.query(s, rules, this.anyRouted);
    const { data, length } = index.found;
    for (let at = 0; at < length; at++) {
      const t = data[at], other = segments.owners[t];
      if (!this.isOpen(other)) continue;
      const adjacent = tails[other] === tail || tails[other] === head ||
        heads[other] === tail || heads[other] === head;
      this.add(other, contact(segments, s, t, adjacent, rules));
    }
  }

  private readonly collide = (other: number): void => {
    if (this.isOpen(other)) this.add(other, Infinity);
  };

  /** Edges between the same two nodes fan out as loops do, and are as hard to tell apart. */
  private readonly meetTwin = (other: number): void => {
    const { tails, heads } = this.drawing;
    if (tails[other] !== heads[other] || this.nested(this.edge, other)) this.collide(other);
  };

  /** Whether the pair is the present edge's to find, and is not found yet. */
  private isOpen(other: number): boolean {
    const { sizes, edge } = this;
    return (sizes[other] < sizes[edge] || (sizes[other] === sizes[edge] && other > edge)) &&
      (this.metIn[other] !== this.searches || this.amounts[other] < VISIBLE_LENGTH);
  }

  private add(other: number, more: number): void {
    const { amounts, metIn, searches } = this;
    amounts[other] = metIn[other] === searches ? amounts[other] + more : more;
    metIn[other] = searches;
    if (amounts[other] >= VISIBLE_LENGTH) this.found.push(other);
  }
}
