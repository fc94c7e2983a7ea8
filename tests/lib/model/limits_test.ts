// Past a limit the run is refused by name, and in far less memory than the work would take.
import { match, strictEqual } from "node:assert";
import { Buffer } from "node:buffer";
import { gzipSync } from "node:zlib";
import { CLARIFY, run } from "../../helpers/cli_helpers.ts";

const names = (letter, count) => Array.from({ length: count }, (_, at) => letter + at).join(" ");
const lanes = (count) =>
  Array.from({ length: count }, (_, at) => `a${at} [pos="0,0"] b${at} [pos="90,0"] a${at}--b${at}`);

for (
  const [what, make, limit] of [
    [
      "50,000 edges between two nodes",
      () => `graph { a [pos="0,0"] b [pos="90,0"] ${"a -- b\n".repeat(50_000)} }`,
      "20,000,000 collision pairs",
    ],
    [
      "50,000 coincident edges between different nodes",
      () => `graph { ${lanes(50_000).join("\n")} }`,
      "20,000,000 collision pairs",
    ],
    [
      "100,000 nested braces",
      () => `graph ${"{".repeat(100_000)} a ${"}".repeat(100_000)}`,
      "200 levels of nested subgraphs",
    ],
    [
      "100,000 different defaults",
      () => `graph { ${names("a", 100_000).replace(/\w+/g, "node [$&=1] $&")} }`,
      "500 default attributes in force",
    ],
    [
      "one statement of 25 million edges",
      () => `graph { {${names("a", 5000)}} -- {${names("b", 5000)}} }`,
      "2,000,000 edges",
    ],
    [
      "a graph too large to lay out",
      () => `graph { {${names("a", 400)}} -- {${names("b", 400)}} }`,
      "100,000 edges to lay out",
    ],
    [
      "a small archive of a huge file",
      () => gzipSync(Buffer.alloc(300e6, " "), { level: 1 }),
      "268,435,456 bytes of input",
    ],
  ]
) {
  Deno.test(`limits: ${what}`, () => {
    // -d caps the memory in use. -v would count the address space that V8 only reserves.
    const capped = ["sh", "-c", 'ulimit -d 1500000; exec "$@"', "sh", ...CLARIFY];
    const { status, err } = run(capped, { input: make() });
    match(err, new RegExp(`^clarify: .*more than the limit of ${limit}.*\n$`));
    strictEqual(status, 1);
  });
}
