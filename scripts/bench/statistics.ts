import { cpuUsage } from "node:process";

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** The share of the variance of y that a straight line in x explains: R². */
export function linearity(xs: readonly number[], ys: readonly number[]): number {
  const centered = (values: readonly number[]): number[] => {
    const mean = values.reduce((a, b) => a + b) / values.length;
    return values.map((value) => value - mean);
  };
  const dot = (a: number[], b: number[]): number => a.reduce((sum, v, at) => sum + v * b[at], 0);
  const [x, y] = [centered(xs), centered(ys)];
  return dot(x, y) ** 2 / (dot(x, x) * dot(y, y)) || 0;
}

/** Whether adding a steady amount at each step fits positive values better than a steady factor. */
export function growsLinearly(values: readonly number[]): boolean {
  const steps = values.map((_, step) => step);
  return linearity(steps, values) >= linearity(steps, values.map(Math.log));
}

/** A result, and the CPU time that the whole process spent on it. */
export function cpuTimed<T>(work: () => T): { result: T; seconds: number } {
  const before = cpuUsage();
  const result = work();
  const { user, system } = cpuUsage(before);
  return { result, seconds: (user + system) / 1e6 };
}

/** The seeds 1, 2, … `count`. */
export function seedsUpTo(count: number): number[] {
  return Array.from({ length: count }, (_, at) => at + 1);
}
