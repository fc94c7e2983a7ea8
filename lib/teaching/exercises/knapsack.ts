/** The exercise of notebook 3 that carries the search to another problem. */
import { randomIndex, seededRandom } from "../../model/random.ts";
import { checker, notYet, quoted, right } from "./verdict.ts";

interface Item {
  price: number;
  weight: number;
}

/** The packings that begin with some choices: what those are worth, and what is still open. */
interface Bag {
  price: number;
  room: number;
  /** The best price for its weight first. */
  rest: Item[];
}

/** The most that a bag can come to be worth, by trying every packing. */
function bestPrice({ price, room, rest: [item, ...rest] }: Bag): number {
  if (!item) return price;
  const without = bestPrice({ price, room, rest });
  if (item.weight > room) return without;
  return Math.max(
    without,
    bestPrice({ price: price + item.price, room: room - item.weight, rest }),
  );
}

/** A bound for the knapsack that is never too low, and near enough to prune with. */
export const knapsackBound = checker((bound: (bag: Bag) => number) => {
  const random = seededRandom(1);
  const upTo = (most: number): number => 1 + randomIndex(random, most);
  const trials = 180;
  let promised = 0;
  let possible = 0;
  for (let trial = 0; trial < trials; trial++) {
    const rest = Array.from({ length: trial % 9 }, () => ({ price: upTo(20), weight: upTo(9) }));
    rest.sort((a, b) => b.price / b.weight - a.price / a.weight);
    const bag = { price: upTo(10), room: upTo(15), rest };
    const given = bound(structuredClone(bag));
    if (!Number.isFinite(given)) return notYet(`Return a number, and not ${quoted(given)}.`);
    const best = bestPrice(bag);
    if (given < best - 1e-9) {
      const items = rest.map(({ price, weight }) => `price ${price} for weight ${weight}`);
      return notYet(
        `It is too low, so it could prune the answer. A bag is worth ${bag.price} and has room ` +
          `for ${bag.room}. On offer: ${items.join("; ") || "nothing"}. Your bound is ` +
          `${quoted(given)}, but the bag can reach ${best}.`,
      );
    }
    promised += given;
    possible += best;
  }
  const excess = Math.round(100 * (promised / possible - 1));
  const tally = `It held on ${trials} random bags, and is ${excess}% above the truth on average.`;
  if (excess <= 20) return right(tally);
  return notYet(`${tally} Come within 20%. What if you could cut an item to fit the room?`);
});
