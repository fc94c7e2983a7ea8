/// <reference lib="dom" />
// Runs in the page, copied there as text, so the function may use nothing from outside itself.

/** Finds the item nearest to a point of the screen, within `reach` pixels. */
export type Picker = (clientX: number, clientY: number, reach: number) => number | undefined;

/**
 * Picks edges by distance, since a line a pixel wide, or a dotted one, is hard to point at. `shapes`
 * holds each item's elements. Paths are read as absolute M, L and C, as Graphviz and we write them.
 */
export function edgePicker(layer: SVGSVGElement, shapes: SVGGraphicsElement[][]): Picker {
  const segments: number[] = []; // item, x₀, y₀, x₁, y₁ of each, in the layer's coordinates
  const fromScreen = layer.getScreenCTM()!.inverse();

  function add(item: number, shape: SVGGraphicsElement): void {
    const { a, b, c, d, e, f } = fromScreen.multiply(shape.getScreenCTM()!);
    const path = shape.getAttribute("d") ?? `M${shape.getAttribute("points") ?? ""}`;
    let x = 0, y = 0;
    function lineTo(toX: number, toY: number): void {
      segments.push(item, x, y, toX, toY);
      [x, y] = [toX, toY];
    }
    for (const [, command, rest] of path.matchAll(/([MLC])([^MLC]*)/g)) {
      const given = (rest.match(/-?[\d.]+(?:e-?\d+)?/g) ?? []).map(Number);
      const p = given.map((value, at) =>
        at % 2 ? b * given[at - 1] + d * value + f : a * value + c * given[at + 1] + e
      );
      if (command === "M") [x, y] = p;
      if (command !== "C") { for (let at = 0; at < p.length; at += 2) lineTo(p[at], p[at + 1]); }
      for (let at = 0; command === "C" && at < p.length; at += 6) {
        const start = [x, y];
        for (let t = 1 / 16; t <= 1; t += 1 / 16) {
          const [toX, toY] = start.map((from, axis) =>
            (1 - t) ** 3 * from + 3 * (1 - t) ** 2 * t * p[at + axis] +
            3 * (1 - t) * t ** 2 * p[at + 2 + axis] + t ** 3 * p[at + 4 + axis]
          );
          lineTo(toX, toY);
        }
      }
    }
  }
  shapes.forEach((own, item) => own.forEach((shape) => add(item, shape)));

  return (clientX, clientY, reach) => {
    const matrix = layer.getScreenCTM()!;
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(matrix.inverse());
    let nearest, least = (reach / matrix.a) ** 2;
    for (let at = 0; at < segments.length; at += 5) {
      const px = x - segments[at + 1], py = y - segments[at + 2];
      const dx = segments[at + 3] - segments[at + 1], dy = segments[at + 4] - segments[at + 2];
      const t = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
      const squared = (px - t * dx) ** 2 + (py - t * dy) ** 2;
      if (squared < least) [nearest, least] = [segments[at], squared];
    }
    return nearest;
  };
}
