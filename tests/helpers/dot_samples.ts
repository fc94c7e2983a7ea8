// Seeded DOT texts that use the whole grammar.
import * as fc from "fast-check";

const pick = fc.constantFrom;
const gap = pick(" ", " ", " ", "\n", "\t", " /* -- { */ ", " // ]\n", "\n# 1 x\n", "\r\n");
const name = pick("a", "b", "c", "d", '"a"', '"e f"', "-1.5", "<b>", '"c" + ""', '"q\\"t"', "é");
const value = pick("1", "red", '"x y"', '"a\\\nb"', "<<i>x</i>>", '"p" + "q"', '"\\\\"', '"];"');
const assignment = fc.tuple(pick("color", "label", "weight", '"color"'), value)
  .map(([key, text]) => `${key}=${text}`);
const list = fc.tuple(fc.array(assignment, { maxLength: 3 }), pick(",", ";", " "))
  .map(([items, separator]) => `[${items.join(separator)}]`);
const lists = fc.array(list, { maxLength: 2 }).map((all) => all.join(" "));
const port = pick("", "", "", ":p", ":p:n");

function graphs(operator) {
  return fc.letrec((tie) => ({
    body: fc.array(fc.tuple(tie("statement"), pick(";", ""), gap), { maxLength: 6 })
      .map((rows) => `{ ${rows.flat().join("")}}`),
    subgraph: fc.tuple(pick("", "subgraph ", "subgraph s ", "SubGraph cluster_t "), tie("body"))
      .map((parts) => parts.join("")),
    side: fc.oneof(
      { maxDepth: 2, depthIdentifier: "side" },
      { weight: 5, arbitrary: fc.tuple(name, port).map((parts) => parts.join("")) },
      fc.tuple(name, name).map((parts) => parts.join(", ")),
      tie("subgraph"),
    ),
    statement: fc.oneof(
      {
        weight: 5,
        arbitrary: fc.tuple(fc.array(tie("side"), { minLength: 1, maxLength: 4 }), gap, lists)
          .map(([sides, space, more]) => `${sides.join(`${space}${operator} `)} ${more}`),
      },
      fc.tuple(pick("node", "edge", "EDGE", "graph"), list).map((parts) => parts.join(" ")),
      assignment,
    ),
  })).body;
}

export const dotText = fc.tuple(
  pick("", "", "strict "),
  fc.oneof(
    graphs("--").map((body) => `graph ${body}`),
    graphs("->").map((body) => `digraph "g" ${body}`),
  ),
).map((parts) => `${parts.join("")}\n`);
