/** Which link of a flowchart's text each edge of its picture is. */
import { ClarifyError, shown } from "../../model/errors.ts";
import type { Link } from "./flowchart.ts";

/**
 * The number of the link for each of these ids of drawn edges. Mermaid 11 draws the first link from
 * `a` to `b` as `L_a_b_0`, and the next ones as `L_a_b_2`, `L_a_b_3`. Earlier versions count in other
 * ways, and put hyphens between the parts, but their counts also rise with the link's number.
 */
export function linkNumbers(links: Link[], ids: string[]): (number | undefined)[] {
  const byStem = numbersByStem(links);
  const drawn = ids.map((id) => {
    // Some versions of the ELK layout add a second count.
    const parts = [/^(.+)[-_](\d+)$/, /^(.+)_(\d+)_\d+$/].map((pattern) => pattern.exec(id) ?? []);
    const [, stem = "", count] = parts.find(([, stem]) => byStem.has(stem)) ?? [];
    return { stem, count: Number(count) };
  });

  return ids.map((id, edge) => {
    const named = links.findIndex(({ name }) => name === id);
    if (named >= 0) return named;
    const { stem, count } = drawn[edge];
    const parallel = byStem.get(stem);
    if (!parallel) return loopOf(links, id);
    // Both `a_b --> c` and `a --> b_c` are drawn as `L_a_b_c_0`.
    if (parallel.some((number) => links[number].tail !== links[parallel[0]].tail)) return undefined;

    const counts = new Set(drawn.filter((other) => other.stem === stem).map(({ count }) => count));
    // Of several loops at one node, only the last may be drawn.
    const undrawn = parallel.length - counts.size;
    return parallel[undrawn + [...counts].filter((other) => other < count).length];
  });
}

/** The numbers of the links that have no name, by how Mermaid's ids for them start. */
function numbersByStem(links: Link[]): Map<string, number[]> {
  const numbers = new Map<string, number[]>();
  links.forEach(({ tail, head, name }, number) => {
    if (name !== undefined) return;
    for (const stem of [`L_${tail}_${head}`, `L-${tail}-${head}`]) {
      numbers.set(stem, [...numbers.get(stem) ?? [], number]);
    }
  });
  return numbers;
}

/** Some versions draw a loop in three parts, which are named after its node. */
function loopOf(links: Link[], id: string): number | undefined {
  const node = /^(.+)-cyclic-special/.exec(id)?.[1];
  const number = links.findLastIndex(({ tail, head }) => tail === node && head === node);
  return number >= 0 ? number : undefined;
}

/** The error for an edge that should be painted, and whose link was not found. */
export function unnumbered(id: string): ClarifyError {
  return new ClarifyError(
    `cannot tell which link Mermaid drew as ${shown(id)}, so no linkStyle can name it: give that ` +
      "link an id of its own, as in `a name@--> b`, or write SVG",
  );
}
