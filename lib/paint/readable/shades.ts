import { type Difference, differenceOf, type Sight, sightOf } from "../../color/eyes.ts";
import type { Vision } from "../../color/vision.ts";

/**
 * Numbers the colours that edges show, and remembers their differences. A shade is one colour, or the
 * several of a double line, which is as near to another shade as its nearest colour is.
 */
export class Shades {
  private readonly numbers = new Map<string, number>();
  private readonly lists: (readonly string[])[] = [];
  private readonly sights: Sight[][] = [];
  private readonly known: Difference[][] = [];

  constructor(readonly readers: readonly Vision[]) {}

  get count(): number {
    return this.lists.length;
  }

  numberOf(colors: readonly string[]): number {
    const key = colors.join();
    if (!this.numbers.has(key)) {
      this.numbers.set(key, this.lists.length);
      this.lists.push(colors);
      this.sights.push(colors.map((hex) => sightOf(hex, this.readers)));
      this.known.push([]);
    }
    return this.numbers.get(key)!;
  }

  colorsOf(shade: number): readonly string[] {
    return this.lists[shade];
  }

  /** The same in either order, to the last digit, since a search compares these for equality. */
  difference(a: number, b: number): Difference {
    return this.known[a][b] ??= a > b ? this.difference(b, a) : this.measure(a, b);
  }

  private measure(a: number, b: number): Difference {
    const all = this.sights[a].flatMap((one) =>
      this.sights[b].map((other) => differenceOf(one, other))
    );
    const least = (field: keyof Difference): number => Math.min(...all.map((one) => one[field]));
    return { normal: least("normal"), worst: least("worst"), score: least("score") };
  }
}
