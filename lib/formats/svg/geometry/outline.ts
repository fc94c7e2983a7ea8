/** Any shape as polylines. */
import svgpath from "svgpath";
import { flatten } from "../../../model/flatten.ts";
import { isCoordinate } from "../../../model/limits.ts";
import type { XmlElement } from "../../../xml/tree.ts";
import { lengthOf } from "../css/length.ts";
import type { Frame } from "./frames.ts";
import { mapped, numbersIn } from "./matrix.ts";

export const SHAPES = new Set(["path", "line", "polyline", "polygon", "rect", "circle", "ellipse"]);

/**
 * The polylines of a shape in the picture's coordinates, each flat as x₀, y₀, x₁, y₁, …. A closed one
 * ends where it starts. Anything else with a width and a height gives its rectangle.
 */
export function outlineOf(element: XmlElement, frame: Frame): number[][] {
  const across = (name: string): number => lengthOf(element.attributes[name], frame.width) ?? 0;
  const down = (name: string): number => lengthOf(element.attributes[name], frame.height) ?? 0;

  function placed(points: number[]): number[][] {
    return [mapped(frame.matrix, points)].filter(isDrawable);
  }

  function curved(data: string): number[][] {
    return curvesOf(data).map((chain) => mapped(frame.matrix, chain)).filter(isDrawable)
      .map((chain) => flatten(chain));
  }

  switch (element.local) {
    case "path":
      return curved(element.attributes.d ?? "");
    case "line":
      return placed([across("x1"), down("y1"), across("x2"), down("y2")]);
    case "polyline":
      return placed(numbersIn(element.attributes.points));
    case "polygon": {
      const points = numbersIn(element.attributes.points);
      return placed([...points, ...points.slice(0, 2)]);
    }
    case "circle":
    case "ellipse": {
      const rx = across("r") || across("rx"), ry = across("r") || down("ry");
      const half = `A${rx} ${ry} 0 0 0`;
      const left = `${across("cx") - rx} ${down("cy")}`;
      return curved(`M${left}${half} ${across("cx") + rx} ${down("cy")}${half} ${left}Z`);
    }
    default: {
      const x0 = across("x"), y0 = down("y");
      const x1 = x0 + across("width"), y1 = y0 + down("height");
      return x1 > x0 && y1 > y0 ? placed([x0, y0, x1, y0, x1, y1, x0, y1, x0, y0]) : [];
    }
  }
}

export function isClosed(line: readonly number[]): boolean {
  return Math.hypot(line[0] - line.at(-2)!, line[1] - line.at(-1)!) < 1e-6;
}

function isDrawable(points: number[]): boolean {
  return points.every(isCoordinate) && points.some((value, at) => value !== points[at % 2]);
}

/** Each subpath as a chain of cubic Béziers. As in a browser, the data counts up to its first error. */
function curvesOf(data: string): number[][] {
  const chains: number[][] = [];
  let chain: number[] = [];
  let isOver = false;

  parsedPath(data).abs().unshort().unarc().iterate((segment, _, x, y) => {
    const [command, ...to] = segment as [string, ...number[]];
    if (command === "M" || isOver) chains.push(chain = command === "M" ? to : [x, y]);
    isOver = command.toUpperCase() === "Z";
    const lineTo = (x1: number, y1: number): number => chain.push(x, y, x1, y1, x1, y1);
    if (isOver) lineTo(chain[0], chain[1]);
    else if (command === "L") lineTo(to[0], to[1]);
    else if (command === "H") lineTo(to[0], y);
    else if (command === "V") lineTo(x, to[0]);
    else if (command === "C") chain.push(...to);
    else if (command === "Q") {
      const [cx, cy, x1, y1] = to;
      chain.push((x + 2 * cx) / 3, (y + 2 * cy) / 3, (x1 + 2 * cx) / 3, (y1 + 2 * cy) / 3, x1, y1);
    }
  });
  return chains;
}

function parsedPath(data: string): ReturnType<typeof svgpath> {
  const path = svgpath(data);
  const position = /at pos (\d+)/.exec((path as { err?: string }).err ?? "")?.[1];
  if (!position) return path;
  const before = data.slice(0, Number(position));
  const whole = svgpath(before);
  if (!(whole as { err?: string }).err) return whole;
  const commands = [...before.matchAll(/[a-df-z]/gi)];
  return svgpath(before.slice(0, commands.at(-1)?.index));
}
