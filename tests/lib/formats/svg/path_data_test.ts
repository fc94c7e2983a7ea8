import { deepStrictEqual, ok, strictEqual } from "node:assert";
import svgpath from "svgpath";
import { curvesOf } from "../../../../lib/formats/svg/geometry/path_data.ts";
import { randomIndex, seededRandom } from "../../../../lib/model/random.ts";

const COUNTS = { M: 2, L: 2, H: 1, V: 1, C: 6, S: 4, Q: 4, T: 2, A: 7, Z: 0 };

function pathOf(random) {
  const pick = (list) => list[randomIndex(random, list.length)];
  const number = () => pick([(n) => n.toFixed(3), (n) => n.toExponential(4)])(200 * random() - 100);
  // An ellipse that must grow gives just half a turn, which rounding may cut in two or in three.
  const radius = () => pick([1, -1]) * (1000 + randomIndex(random, 1000));
  const flag = () => pick([0, 1]);
  const arcNumber = (at) => [radius, radius, number, flag, flag, number, number][at % 7]();
  function segment(command) {
    const numbers = Array.from(
      { length: COUNTS[command] * pick([1, 1, 2]) },
      (_, at) => command === "A" ? arcNumber(at) : number(),
    );
    return pick([command, command.toLowerCase()]) + numbers.join(pick([" ", ",", " , ", "\n"]));
  }
  const rest = Array.from({ length: 6 }, () => segment(pick(Object.keys(COUNTS))));
  return [segment("M"), ...rest].join(pick(["", " "]));
}

Deno.test("every path gives the curves that svgpath makes of it", () => {
  const random = seededRandom(1);
  for (let round = 0; round < 1000; round++) {
    const data = pathOf(random);
    // Only the plainest commands are left in this, and the next test checks those.
    const plain = svgpath(data).abs().unshort().unarc().toString();
    const [found, expected] = [data, plain].map(curvesOf);
    deepStrictEqual(found.map(({ length }) => length), expected.map(({ length }) => length), data);
    const all = expected.flat();
    ok(found.flat().every((value, at) => Math.abs(value - all[at]) < 1e-3), data);
  }
});

Deno.test("lines and quadratics become cubics, and a closed subpath ends its chain", () => {
  deepStrictEqual(curvesOf("M1 2L3 4H5V6"), [
    [1, 2, 1, 2, 3, 4, 3, 4, 3, 4, 5, 4, 5, 4, 5, 4, 5, 6, 5, 6],
  ]);
  deepStrictEqual(curvesOf("M0 0Q3 6 6 0C1 2 3 4 5 6"), [
    [0, 0, 2, 4, 4, 4, 6, 0, 1, 2, 3, 4, 5, 6],
  ]);
  deepStrictEqual(curvesOf("M1 1 2 2ZL3 3"), [
    [1, 1, 1, 1, 2, 2, 2, 2, 2, 2, 1, 1, 1, 1],
    [1, 1, 1, 1, 3, 3, 3, 3],
  ]);
});

Deno.test("numbers and an arc's flags need nothing between them", () => {
  deepStrictEqual(curvesOf("M.5.5-1-2e1"), curvesOf("M 0.5 0.5 L -1 -20"));
  deepStrictEqual(curvesOf("M0 0a5 5 0 0110 0"), curvesOf("M0 0 A5 5 0 0 1 10 0"));
  strictEqual(curvesOf("M0 0a5 5 0 0110 0")[0].length, 14);
  deepStrictEqual(curvesOf("M0 0A0 5 0 0 1 10 0"), curvesOf("M0 0L10 0"));
});

Deno.test("an ellipse that is too small for its arc grows", () => {
  const [chain] = curvesOf("M0 0A1 2 0 0 1 10 0");
  deepStrictEqual([chain.length, Math.round(chain[6]), Math.round(chain[7])], [14, 5, -10]);
});

Deno.test("a path counts up to its first error", () => {
  for (const rest of ["L3", " 3", "L3,NaN", "X1 1L2 2", "A1 1 0 2 0 5 5", "L"]) {
    deepStrictEqual(curvesOf(`M0 0L1 1${rest}`), curvesOf("M0 0L1 1"), rest);
  }
  deepStrictEqual(curvesOf("M0 0L1 1Z5 5"), curvesOf("M0 0L1 1Z"));
  deepStrictEqual(curvesOf("L1 1"), []);
});
