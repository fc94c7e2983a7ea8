import { deepStrictEqual, ok } from "node:assert";
import { BoxIndex } from "../../../lib/collisions/reader/box_index.ts";
import { seededRandom } from "../../../lib/model/random.ts";

Deno.test("the tree finds the same boxes as trying each does", () => {
  const random = seededRandom(1);
  const whole = (most) => Math.floor(most * random());
  const anyBox = (x = whole(100), y = whole(100)) => [x, y, x + whole(20), y + whole(20)];
  const boxes = Float64Array.from(Array.from({ length: 300 }, () => anyBox()).flat());
  const [tree, list] = [new BoxIndex(boxes, 0), new BoxIndex(boxes)];
  let total = 0;
  for (let trial = 0; trial < 200; trial++) {
    const query = [...anyBox(), whole(300)];
    const hits = (index) => index.found.slice(0, index.search(...query)).sort();
    deepStrictEqual(hits(tree), hits(list));
    total += hits(tree).length;
  }
  ok(total > 200);
});
