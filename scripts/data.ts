// `deno task data`: fetches the benchmarks' graphs and checks them against the catalogue.
import { parseArgs } from "node:util";
import { ClarifyError } from "../lib/model/errors.ts";
import { CATALOGUE, entryNamed } from "./data/catalogue.ts";
import { runTask } from "./data/main.ts";
import { defaultStore, downloadAdvice, obtain } from "./data/store.ts";

const HELP = `Usage: deno task data [GRAPH...]

Downloads the graphs of data/catalogue.json that are not yet in .cache/data, and checks the
number of nodes and edges of each.

Graphs: ${CATALOGUE.map(({ name }) => name).join(", ")}

Environment:
  CLARIFY_DATA=DIR    check the files of this folder, and download nothing
  CLARIFY_CACHE=DIR   use this folder in place of .cache`;

await runTask("data", async () => {
  const { values, positionals } = parseArgs({
    options: { help: { type: "boolean", short: "h" } },
    allowPositionals: true,
  });
  if (values.help) return console.log(HELP), true;
  const entries = positionals.length ? positionals.map(entryNamed) : CATALOGUE;
  const store = defaultStore();
  let ready = 0;
  for (const entry of entries) {
    const label = entry.name.padEnd(16);
    try {
      await obtain(entry, store);
      console.log(`${label} ${entry.nodes} nodes, ${entry.edges} edges. ${entry.credit}`);
      ready++;
    } catch (error) {
      if (!(error instanceof ClarifyError)) throw error;
      console.error(`${label} ${error.message}`);
    }
  }
  console.log(`${ready} of ${entries.length} graphs are ready in ${store.folder}`);
  const advice = downloadAdvice(store);
  if (advice) console.error(`data: ${advice}`);
  return ready === entries.length;
});
