/** What the names in a header say of their columns. */

/** The usual names of an edge's two ends, the surest first. */
const PAIRS = [
  ["source", "target"],
  ["from", "to"],
  ["src", "dst"],
  ["src", "dest"],
  ["src", "tgt"],
  ["source", "destination"],
  ["source", "dest"],
  ["origin", "destination"],
  ["origin", "dest"],
  ["tail", "head"],
  ["parent", "child"],
  ["caller", "callee"],
  ["sender", "receiver"],
  ["sender", "recipient"],
  ["start", "end"],
];

/** The words that may stand beside such a name, as in `FromNodeId` and `source_name`. */
const FILLER = /^(?:node|vertex|id|name)+|(?:node|vertex|id|name)+$/g;

/** A name without its case, spaces and punctuation. */
export function plainName(cell: string): string {
  return cell.slice(0, 100).toLowerCase().replace(/[^\p{L}\d]/gu, "");
}

/** The columns that are named as an edge's start, and those named as its end, if there are both. */
export function namedEnds(cells: string[]): [number[], number[]] | undefined {
  const names = cells.map(plainName);
  const stems = names.map((name) => name.replace(FILLER, ""));
  for (const words of [names, stems]) {
    for (const pair of PAIRS) {
      if (!pair.every((word) => words.includes(word))) continue;
      const [starts, ends] = pair.map((word) =>
        [...words.keys()].filter((at) => words[at] === word)
      );
      return [starts, ends];
    }
  }
}

/** The two columns whose names differ only by a last 1 and 2, or A and B: `node1`, or R's `V1`. */
export function numberedEnds(cells: string[]): [number, number] | undefined {
  const names = cells.map(plainName);
  for (const [at, name] of names.slice(0, 100).entries()) {
    const [, stem, mark] = /^(\p{L}{2,}|[vx](?=1))(1|a)$/u.exec(name) ?? [];
    const twin = stem ? names.indexOf(stem + (mark === "1" ? "2" : "b")) : -1;
    if (twin >= 0) return [at, twin];
  }
}

/** The first column that has one of these names. */
export function columnNamed(cells: string[], names: string[]): number | undefined {
  const at = cells.findIndex((cell) => names.includes(plainName(cell)));
  return at < 0 ? undefined : at;
}

export const WEIGHTS = ["weight", "weights", "w", "value", "count"];
