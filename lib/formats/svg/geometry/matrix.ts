/** Affine maps: `transform` lists, and the fit of a `viewBox`. */

/** As SVG's `matrix(a b c d e f)`. */
export type Matrix = readonly number[];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

const NUMBER = /[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/gi;

export function numbersIn(text = ""): number[] {
  return text.match(NUMBER)?.map(Number) ?? [];
}

/** The map that applies `inner`, and then `outer`. */
export function compose(outer: Matrix, inner: Matrix): Matrix {
  const [a, b, c, d, e, f] = outer;
  const [g, h, i, j, x, y] = inner;
  return [
    a * g + c * h,
    b * g + d * h,
    a * i + c * j,
    b * i + d * j,
    a * x + c * y + e,
    b * x + d * y + f,
  ];
}

/** Maps points that are flat as x₀, y₀, x₁, y₁, …. */
export function mapped([a, b, c, d, e, f]: Matrix, points: readonly number[]): number[] {
  const result: number[] = [];
  for (let at = 0; at + 1 < points.length; at += 2) {
    const x = points[at], y = points[at + 1];
    result.push(a * x + c * y + e, b * x + d * y + f);
  }
  return result;
}

/** By how much a map stretches lengths, on the whole. */
export function scaleOf([a, b, c, d]: Matrix): number {
  return Math.sqrt(Math.abs(a * d - b * c));
}

/** A list of transforms, as an attribute or CSS writes it. */
export function parseTransform(list: string): Matrix {
  let matrix = IDENTITY;
  for (const [, name, inside] of list.matchAll(/\b(\w+)\s*\(([^()]*)\)/g)) {
    matrix = compose(matrix, transformNamed(name, numbersIn(inside), angleIn(inside)));
  }
  return matrix;
}

function angleIn(text: string): number {
  const [amount = 0] = numbersIn(text);
  if (text.includes("turn")) return 2 * Math.PI * amount;
  return /\drad/.test(text) ? amount : amount * Math.PI / 180;
}

function transformNamed(name: string, numbers: number[], angle: number): Matrix {
  const [first = 0, second, third = 0] = numbers;
  switch (name) {
    case "matrix":
      return numbers.length === 6 ? numbers : IDENTITY;
    case "translate":
    case "translateX":
      return [1, 0, 0, 1, first, second ?? 0];
    case "translateY":
      return [1, 0, 0, 1, 0, first];
    case "scale":
      return [first, 0, 0, second ?? first, 0, 0];
    case "rotate": {
      const cos = Math.cos(angle), sin = Math.sin(angle);
      const x = second ?? 0, y = third;
      return compose([cos, sin, -sin, cos, x, y], [1, 0, 0, 1, -x, -y]);
    }
    case "skewX":
      return [1, 0, Math.tan(angle), 1, 0, 0];
    case "skewY":
      return [1, Math.tan(angle), 0, 1, 0, 0];
    default:
      return IDENTITY;
  }
}

/** Fits a `viewBox` into a viewport at the origin, as `preserveAspectRatio` says. */
export function fitViewBox(box: number[], width: number, height: number, aspect = ""): Matrix {
  const [x, y, boxWidth, boxHeight] = box;
  let scaleX = width / boxWidth, scaleY = height / boxHeight;
  if (!aspect.includes("none")) {
    scaleX = scaleY = (aspect.includes("slice") ? Math.max : Math.min)(scaleX, scaleY);
  }
  function share(axis: string): number {
    if (aspect.includes(`${axis}Min`)) return 0;
    return aspect.includes(`${axis}Max`) ? 1 : 0.5;
  }
  const left = share("x") * (width - scaleX * boxWidth) - scaleX * x;
  const top = share("Y") * (height - scaleY * boxHeight) - scaleY * y;
  return [scaleX, 0, 0, scaleY, left, top];
}
