import { deepStrictEqual, notStrictEqual, strictEqual, throws } from "node:assert";
import { colorMap } from "../../../../lib/api/color_map.ts";
import { namesOf } from "../../../../lib/formats/geo/properties.ts";
import { fillsOf, rowOf } from "../../../helpers/map_helpers.ts";

const WORDS = ["Fenland", "Downs", "High Moor"];

/** Three features, from the three values of each property. */
const mapOf = (columns) =>
  rowOf(
    ...[0, 1, 2].map((at) =>
      Object.fromEntries(Object.entries(columns).map(([key, values]) => [key, values[at]]))
    ),
  );
const namesIn = (columns, label) => namesOf(mapOf(columns).features, label);

Deno.test("the label is the property whose values differ, and are words", () => {
  const rivals = {
    name: ["Albion", "Albion", "Albion"],
    iso: ["AL-FE", "AL-DO", "AL-HM"],
    id: [17, 18, 19],
    area: [1.5, 2.25, 9],
    link: ["https://a.test/one", "https://a.test/two", "https://a.test/three"],
    ward: ["Ward 1", "Ward 2", "Ward 3"],
    fill: ["tan", "plum", "teal"],
  };
  for (const [key, values] of Object.entries(rivals)) {
    deepStrictEqual(namesIn({ [key]: values, shire: WORDS }), WORDS, key);
  }
});

Deno.test("a code names a region that has no word, and a measure does not", () => {
  deepStrictEqual(namesIn({ area: [1, 2, 3], code: ["FE", "DO", "HM"] }), ["FE", "DO", "HM"]);
  deepStrictEqual(namesIn({ area: [1, 2, 3] }), [undefined, undefined, undefined]);
});

Deno.test("a region that lacks the label goes by another name, but not by its parent's", () => {
  const columns = { NAME_0: ["Albion", "Albion", "Albion"], NAME_1: ["Fenland", "Downs", null] };
  deepStrictEqual(namesIn(columns), ["Fenland", "Downs", undefined]);
  deepStrictEqual(namesIn({ ...columns, id: [7, 8, 9] }), ["Fenland", "Downs", "9"]);
});

Deno.test("label overrules the choice, and a property that is not there is refused", () => {
  const columns = { name: WORDS, area: [1, 2, 3] };
  deepStrictEqual(namesIn(columns, "area"), ["1", "2", "3"]);
  throws(() => colorMap(mapOf(columns), { label: "Name" }), /"Name".*choose "name" or "area"/);
  throws(() => colorMap(mapOf(columns), { group: "owner" }), /group names the property "owner"/);
});

Deno.test("a group has one colour, unlike all that any of its parts touch", () => {
  const map = rowOf(...["a", "a", "b", "c", "a", null].map((owner) => ({ owner })));
  for (const readable of [false, true]) {
    const result = colorMap(map, { group: "owner", readable });
    const [first, second, b, c, third, nobody] = fillsOf(result);
    deepStrictEqual([second, third], [first, first]);
    strictEqual(new Set([first, b, c]).size, 3);
    notStrictEqual(nobody, first);
    deepStrictEqual(result.neighbors, [[1, 2], [2, 3], [3, 4], [4, 5]]);
  }
});

Deno.test("an error names a feature as the picture would", () => {
  const map = mapOf({ NAME_0: ["Albion", "Albion", "Albion"], NAME_1: WORDS });
  map.features[1].geometry.coordinates[0][2] = [1, null];
  throws(() => colorMap(map), /feature 2 \("Downs"\), ring 1, point 3/);
});
