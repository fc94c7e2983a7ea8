import { ClarifyError } from "./errors.ts";

/** Sizes past which input is refused, so that a run fails in seconds and not by exhausting memory. */
export const LIMITS = {
  "bytes of input": 256 * 2 ** 20,
  "levels of nested subgraphs": 200,
  "levels of nested XML elements": 500,
  "levels of nested XML entities": 10,
  "characters from XML entities": 10_000_000,
  "graphs in a file": 10_000,
  "subgraphs": 500_000,
  "default attributes in force": 500,
  "nodes": 5_000_000,
  "edges": 2_000_000,
  "line segments": 20_000_000,
  "collision pairs": 20_000_000,
  "nodes to lay out": 100_000,
  "edges to lay out": 100_000,
  "edges to draw": 200_000,
} as const;

/** The thing that a limit counts. */
export type Limit = keyof typeof LIMITS;

/** Says which limit was passed. */
export function limitMessage(limit: Limit): string {
  return `more than the limit of ${LIMITS[limit].toLocaleString("en-US")} ${limit}`;
}

/** Throws when `count` is past the limit. */
export function checkLimit(limit: Limit, count: number): void {
  if (count > LIMITS[limit]) throw new ClarifyError(limitMessage(limit));
}

/** Whether a number can be a coordinate. Products of larger ones could overflow. */
export function isCoordinate(value: unknown): value is number {
  return typeof value === "number" && Math.abs(value) <= 1e12;
}
