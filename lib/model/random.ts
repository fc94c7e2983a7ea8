/** Returns the next number of a repeatable sequence, uniform in [0, 1). */
export type Random = () => number;

/** A generator that gives the same sequence for the same whole-number seed. */
export function seededRandom(seed: number): Random {
  // A Weyl sequence through an integer hash: neighbouring seeds give unrelated sequences.
  let state = Math.imul(seed | 0, 0x2c9277b5) ^ Math.floor(seed / 2 ** 32);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** A whole number from 0 to `count` − 1. */
export function randomIndex(random: Random, count: number): number {
  return Math.floor(random() * count);
}
