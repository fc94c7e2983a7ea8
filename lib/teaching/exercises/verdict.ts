/** How a check answers. It never throws, so a wrong answer stops no notebook. */
import { shown } from "../../model/errors.ts";
import type { Point } from "../../model/space.ts";
import { SIDE } from "../example.ts";
import { type Said, say } from "../say.ts";

export type Verdict = Said & { right: boolean };

export const NOT_YET = "**Not yet.**";

export function right(words: string): Verdict {
  return Object.assign(say(`**Right.** ${words}`), { right: true });
}

export function notYet(words: string): Verdict {
  return Object.assign(say(`${NOT_YET} ${words}`), { right: false });
}

/** Makes a check that reports an error in the student's work, where it would have passed it on. */
export function checker<Work extends unknown[]>(
  judge: (...work: Work) => Verdict,
): (...work: Work) => Verdict {
  return (...work) => {
    try {
      return judge(...work);
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      return notYet(`Trying your answer ended in an error: \`${message.replaceAll("`", "'")}\`.`);
    }
  };
}

/** A student's value, as code within Markdown. */
export function quoted(value: unknown): string {
  const rounded = typeof value === "number" ? +value.toPrecision(4) : value;
  return `\`${shown(rounded).replaceAll("`", "'")}\``;
}

export function isNear(value: unknown, wanted: number, within = 1e-9): boolean {
  return typeof value === "number" && Math.abs(value - wanted) <= within;
}

/** A complaint, unless this is a list of points of the lessons' square. */
export function faultInPoints(points: readonly Point[]): Verdict | undefined {
  if (!Array.isArray(points) || !points.length) return notYet("Give a list of points `[x, y]`.");
  const fits = (at: number): boolean => Number.isFinite(at) && at >= 0 && at <= SIDE + 1e-9;
  const stray = points.findIndex((point) => point?.length !== 2 || !point.every(fits));
  if (stray < 0) return;
  return notYet(
    `${quoted(points[stray])} is no point of the square: x and y run from 0 to ${SIDE}.`,
  );
}
