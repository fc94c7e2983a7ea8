import type { Trace } from "./trace.ts";

/** One sentence on why a step of the search went the way it did. */
export function explainStep({ steps }: Trace, step: number): string {
  const { action, subject, best } = steps[step];
  const digits = digitsToTell(subject.bound, best.value);
  const [bound, record] = [subject.bound, best.value].map((number) => number.toFixed(digits));
  const name = `Cell ${subject.number}`;
  if (step === 0) {
    return `${name}, the whole space, joins the queue: its centre scores ${record}, ` +
      `and its bound says that no point scores over ${bound}.`;
  }
  switch (action) {
    case "queue":
      return subject === best
        ? `${name} joins the queue: its centre sets a new best, ${record}, ` +
          `and its bound, ${bound}, leaves room for more.`
        : `${name} joins the queue: its bound, ${bound}, is not below the best, ${record}, ` +
          "so it may hold something better.";
    case "split":
      return `${name} is split: its bound, ${bound}, is still not below the best, ${record}, ` +
        "so it needs a closer look.";
    case "prune":
      return subject.measured === step
        ? `${name} is pruned at once: its bound, ${bound}, is below the best, ${record}, ` +
          "so nothing in it can win."
        : `${name} is pruned: while it waited, the best rose to ${record}, ` +
          `above its bound of ${bound}.`;
    case "leaf":
      return `${name} is too small to split: its bound, ${bound}, is as near to the best, ` +
        `${record}, as ε demands.`;
  }
}

/** Three decimals, or as many as it takes for two different numbers to look different. */
export function digitsToTell(a: number, b: number): number {
  return [3, 4, 5, 6, 7, 8].find((digits) => a.toFixed(digits) !== b.toFixed(digits)) ?? 3;
}
