/** The exercises of notebook 5. */
import { distance, type Point } from "../../model/space.ts";
import { checker, isNear, notYet, quoted, right } from "./verdict.ts";

/** A function that gives the best cdiff of some greys that must all differ. */
export const bestGreys = checker((predict: (count: number) => number) => {
  for (const count of [2, 5, 8]) {
    const given = predict(count);
    if (isNear(given, 70 / (count - 1))) continue;
    return notYet(
      `For ${count} greys yours gives ${quoted(given)}. Put ${count} points on a line from 0 to ` +
        "70, as far apart as they go. How many gaps are there?",
    );
  }
  return right("Five greys are 17.5 apart at best. A screen has only 256, which costs a little.");
});

interface ColoredMap {
  regions: { name: string }[];
  neighbors: (readonly number[])[];
}

/** A region whose neighbours form a ring of odd length, so that three colours cannot do. */
export const oddRing = checker((name: string, { regions, neighbors }: ColoredMap) => {
  const hub = regions.findIndex((region) => region.name === name);
  if (hub < 0) return notYet(`No region of this map is called ${quoted(name)}.`);
  const around = (region: number): number[] =>
    neighbors.filter((pair) => pair.includes(region)).map(([a, b]) => a === region ? b : a);
  const ring = around(hub);
  const names = ring.map((region) => regions[region].name).join(", ");
  const closed = ring.length > 2 &&
    ring.every((region) => around(region).filter((next) => ring.includes(next)).length >= 2);
  const facts = `${name} has ${ring.length} neighbours${names && `: ${names}`}.`;
  if (!closed) return notYet(`${facts} They do not close into a ring round it.`);
  if (ring.length % 2 === 0) return notYet(`${facts} Two colours can alternate round that ring.`);
  return right(`${facts} That odd ring needs three colours, and ${name} needs a fourth.`);
});

/** Frequencies for four stations, as `embedGraph` returns them. */
export const stations = checker(({ points }: { points: Map<string, Point> }) => {
  const frequencies = [..."ABCD"].map((name) => points.get(name));
  if (frequencies.includes(undefined)) return notYet("Each of A, B, C and D needs a frequency.");
  if (frequencies.some((point) => point!.length !== 1 || point![0] < 88 || point![0] > 108)) {
    return notYet("A frequency is one number from 88 to 108, so the space has one dimension.");
  }
  for (const [a, b] of ["AB", "AC", "BC", "CD"]) {
    const gap = distance(points.get(a)!, points.get(b)!, 1);
    if (gap > 9.5) continue;
    return notYet(
      `${a} and ${b} are in range, and only ${gap.toFixed(1)} MHz apart. 10 is possible.`,
    );
  }
  return right("A, B and C are a clique, so they take both ends and the middle: a gap of 10 MHz.");
});
