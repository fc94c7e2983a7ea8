import { match, ok } from "node:assert";
import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CLARIFY, inFolder, refuses, run, succeeds } from "../../helpers/cli_helpers.ts";
import { hasMermaid, PUPPETEER } from "../../helpers/mermaid.ts";

const CHART = "flowchart TD\r\n  a & b & c --> x & y & z\r\n";
const CONFIG = ["--mermaid-config", "settings.json"];

Deno.test(
  "mmdc lays out a flowchart, which is coloured in place",
  { ignore: !hasMermaid },
  () =>
    inFolder({ "flow.mmd": CHART, "settings.json": PUPPETEER }, (cwd) => {
      succeeds(["flow.mmd", "-o", "flow.mmd", ...CONFIG], { cwd });
      const text = readFileSync(join(cwd, "flow.mmd"), "utf8");
      ok(text.startsWith(CHART));
      match(text.slice(CHART.length), /^(?: {2}linkStyle [\d,]+ stroke:#.*\r\n){2,}$/);

      const input = `%% note\n${CHART}  a --> [b\n`;
      refuses(CONFIG, /stdin:4:9: Mermaid cannot read "\[b"/, { cwd, input });
    }),
);

Deno.test("without mmdc, or without its browser, the message says what to do", () => {
  const mmdc =
    "#!/bin/sh\necho 'Error: Could not find Chrome (ver. 1). This can occur' >&2; exit 1";
  return inFolder({ mmdc, "broken.json": "{" }, (cwd) => {
    const saidWith = (path) => run(["env", `PATH=${path}`, ...CLARIFY], { input: CHART }).err;
    match(saidWith(join(cwd, "none")), /npm install -g @mermaid-js\/mermaid-cli.*SVG/);
    chmodSync(join(cwd, "mmdc"), 0o755);
    match(saidWith(cwd), /could not start its browser .*--mermaid-config FILE/);
    refuses(["--mermaid-config", "broken.json"], /JSON.*broken.json/, { cwd, input: CHART });
    refuses(["--mermaid-config", "lost.json"], /cannot read lost.json/, { cwd, input: CHART });
  });
});
