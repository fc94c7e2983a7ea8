/** The explorer's plot, as the content of an SVG whose square runs from 0 to 100. */
import type { Cell, Point } from "../../lib/model/space.ts";
import { SIDE } from "../../lib/teaching/example.ts";
import { queueAt, settledAt, type TracedCell } from "../../lib/teaching/trace.ts";
import type { Run } from "./setup.ts";

/** Where a point is, in hundredths of the square from its top left corner. */
export function toScreen([x, y]: Point): number[] {
  return [scaled(x), scaled(SIDE - y)];
}

function scaled(length: number): number {
  return +(100 * length / SIDE).toFixed(3);
}

export function axesSvg(): string {
  const ticks = [0, 0.3, 0.6, 0.9].map((at) => {
    const [x, y] = toScreen([at, at]);
    return `<text x="${x}" y="106.5">${at}</text><text x="-6.5" y="${y + 1.2}">${at}</text>`;
  });
  return `${ticks.join("")}<text x="50" y="106.5">x</text><text x="-6.5" y="51">y</text>`;
}

export function contoursSvg({ contours: { shades, discs } }: Run): string {
  const circles = discs.map(({ x, y, radius, band }) => {
    const [cx, cy] = toScreen([x, y]);
    return `<circle cx="${cx}" cy="${cy}" r="${scaled(radius)}" fill="${shades[band]}"/>`;
  });
  return `<rect width="100" height="100" fill="${shades.at(-1)}"/>${circles.join("")}`;
}

/** The colour bar under the plot. */
export function scaleHtml({ contours: { shades, levels } }: Run): string {
  return shades.map((shade, band) =>
    `<span style="border-color:${shade}">${levels[band - 1] ?? 0}</span>`
  ).join("");
}

export function cellsSvg({ trace, maximum }: Run, step: number): string {
  const { subject, best } = trace.steps[step];
  const squares = (name: string, cells: readonly TracedCell[]): string =>
    `<path class="${name}" d="${cells.map(({ cell }) => outline(cell)).join("")}"/>`;
  const symbol = (name: string, point: Point): string =>
    `<use href="#${name}" transform="translate(${toScreen(point)})"/>`;
  const queue = queueAt(trace, step);
  const [x, y] = toScreen(subject.cell.center);
  const numbers = queue.filter(({ cell }) => cell.depth <= 3).map(({ cell, number }) => {
    const [left, top] = toScreen([cell.low[0], cell.high[1]]);
    return `<text class="number" x="${left + 1}" y="${top + 3.8}">${number}</text>`;
  });
  return [
    squares("pruned", settledAt(trace, step, "prune")),
    squares("leaf", settledAt(trace, step, "leaf")),
    squares("live", queue),
    squares("halo", [subject]),
    squares("present", [subject]),
    `<circle class="center" cx="${x}" cy="${y}" r="0.7"/>`,
    ...numbers,
    step === trace.steps.length - 1 ? symbol("diamond", maximum.point) : "",
    symbol("star", best.cell.center),
  ].join("");
}

function outline({ low, high }: Cell): string {
  const [left, bottom] = toScreen(low), [right, top] = toScreen(high);
  return `M${left},${top}H${right}V${bottom}H${left}Z`;
}
