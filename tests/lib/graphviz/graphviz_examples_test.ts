// Debian's example graphs go through raw, after dot and after neato. The installed Graphviz judges.
import { deepStrictEqual, ok, strictEqual } from "node:assert";
import { Buffer } from "node:buffer";
import { clarify } from "../../../lib/api/clarify.ts";
import { debianExamples, hasExamples } from "../../helpers/debian_examples.ts";
import { graphviz, readByGraphviz } from "../../helpers/graphviz_helpers.ts";
import { has } from "../../helpers/needs.ts";

const ignore = !has.graphviz || !hasExamples;

/** A raw graph also gains the layout that its colours were chosen for. */
const LAYOUT = /^(color|pos|bb|x?lp|(head|tail)_lp|width|height|outer_size|ratio|layout)$/;

for (const engine of [undefined, "dot", "neato"]) {
  Deno.test(`Graphviz's examples, ${engine ? `after ${engine}` : "raw"}`, { ignore }, async () => {
    const examples = debianExamples();
    strictEqual(examples.length, 60);
    const changing = engine ? /^color$/ : LAYOUT;
    let painted = 0;
    for (const { name, bytes: raw } of examples) {
      const input = engine ? graphviz(engine, raw) : raw;
      const { bytes, text } = await clarify(input);
      const before = readByGraphviz(input, changing);
      deepStrictEqual(readByGraphviz(bytes, changing), before, name);
      if (before[0].edges.length) graphviz("neato -n2 -Tsvg", bytes);
      else deepStrictEqual(Buffer.from(bytes), input, name);
      painted += Number(/color="#/.test(text) && !/color="#/.test(`${input}`));
    }
    ok(painted >= 20, `only ${painted} were painted`);
  });
}
