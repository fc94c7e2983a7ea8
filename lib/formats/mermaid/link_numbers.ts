/** Which link of a flowchart's text each edge of its picture is. */
import { ClarifyError, shown } from "../../model/errors.ts";
import type { Link } from "./flowchart.ts";

/**
 * The number of the link for each of these ids of drawn edges. Mermaid 11 draws the first link from
 * `a` to `b` as `L_a_b_0`, and the next ones as `L_a_b_2`, `L_a_b_3`. Earlier versions count in other
 * ways, and put hyphens between the parts, but their counts also rise with the link's number.
 */
export function linkNumbers(links: Link[], ids: string[]): (number | undefined)[] {
  const parallel = new Map<string, number[]>();
  links.forEach(({ tail, head }, number) => {
    const ends = `${tail}_${head}`.replaceAll("-", "_");
    parallel.set(ends, [...parallel.get(ends) ?? [], number]);
  });
  const drawn = ids.map((id) => {
    const [, ends, count] = /(?:^|_)L_(.+)_(\d+)$/.exec(id.replaceAll("-", "_")) ?? [];
    return { ends, count: Number(count) };
  });

  return ids.map((id, edge) => {
    const named = links.findIndex(({ name }) => name === id);
    if (named >= 0) return named;
    const { ends, count } = drawn[edge];
    const unnamed = parallel.get(ends)?.filter((number) => links[number].name === undefined) ?? [];
    const counts = new Set(drawn.filter((other) => other.ends === ends).map(({ count }) => count));
    if (counts.size === unnamed.length) {
      return unnamed[[...counts].filter((other) => other < count).length];
    }
    // Of several loops at one node, only the last may be drawn.
    if (counts.size < unnamed.length) return parallel.get(ends)![Math.max(0, count - 1)];
    return loopOf(links, id);
  });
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
    `cannot tell which link Mermaid drew as ${shown(id)}, so no linkStyle can name it: write SVG`,
  );
}
