import { deepStrictEqual, match, ok, rejects, strictEqual } from "node:assert";
import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { clarify, ClarifyError } from "../../../mod.ts";
import { FORK, succeeds } from "../../helpers/cli_helpers.ts";
import { ROOT } from "../../helpers/needs.ts";

const sample = (name) => readFileSync(join(ROOT, "data", name));
const MATRIX = "%%MatrixMarket matrix coordinate pattern general\n3 3 3\n1 2\n2 3\n1 3\n";
const UNPLACED = '{"nodes":[{"id":1},{"id":2}],"links":[{"source":1,"target":2}]}';

Deno.test("the call gives the bytes that the command writes", async () => {
  for (
    const [input, options, flags, format] of [
      [sample("karate.gv"), { format: "svg", vision: "all" }, "-Tsvg --vision all", "svg"],
      [sample("karate.json"), { format: "png" }, "-Tpng", "png"],
      [sample("towns.gv"), { map: true, format: "htm", name: "stdin" }, "--map -Thtml", "html"],
      [MATRIX, { bipartite: true }, "--bipartite", "dot"],
      [UNPLACED, {}, "-", "json"],
    ]
  ) {
    const result = await clarify(input, options);
    const { bytes, out } = succeeds(flags.split(" "), { input });
    ok(bytes.equals(result.bytes), flags);
    deepStrictEqual([result.format, result.text], [format, format === "png" ? undefined : out]);
  }
});

Deno.test("a string, its bytes, UTF-16 and gzip all give one result", async () => {
  const { text } = await clarify(FORK);
  match(text, /a -- b \[color=/);
  const forms = [Buffer.from(FORK), Buffer.from(`\ufeff${FORK}`, "utf16le"), gzipSync(FORK)];
  for (const input of [...forms, `\ufeff${FORK}`]) strictEqual((await clarify(input)).text, text);
});

Deno.test("Latin-1 keeps its bytes, and is still text", async () => {
  const dot = 'graph { charset=latin1; "caf\u00e9" }';
  for (const input of [dot, Buffer.from(dot, "latin1")]) {
    const { bytes, text } = await clarify(input);
    deepStrictEqual([Buffer.from(bytes).toString("latin1"), text], [dot, dot]);
  }
});

Deno.test("what the command would refuse, the call refuses in its own spelling", async () => {
  for (
    const [input, options, message] of [
      [FORK, { largestComponent: true }, /^largestComponent is for Matrix Market files/],
      [FORK, { maxColors: 0 }, /^maxColors must be a whole number/],
      [FORK, { format: "pdf" }, /^cannot write "pdf"/],
      [FORK, { visoin: "all" }, /^unknown option "visoin"/],
      [{ nodes: [] }, {}, /^expected a string or a Uint8Array/],
    ]
  ) {
    const isRight = (error) => error instanceof ClarifyError && message.test(error.message);
    await rejects(clarify(input, options), isRight);
  }
});

Deno.test("onWarning hears of pairs that are left alike", async () => {
  const warnings = [];
  await clarify(FORK, { maxColors: 1, onWarning: (line) => warnings.push(line) });
  match(warnings.join(), /1 colliding pair of 1 left alike/);
});
