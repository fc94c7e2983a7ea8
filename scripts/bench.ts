// `deno task bench`: measures the paper's experiments again, and Clarify beside edgepaint.
import { mkdirSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, resolve } from "node:path";
import { env } from "node:process";
import { parseArgs } from "node:util";
import { ClarifyError, shown } from "../lib/model/errors.ts";
import { cdiff } from "./bench/cdiff.ts";
import { environment } from "./bench/environment.ts";
import { epsilon } from "./bench/epsilon.ts";
import type { Bench, Outcome } from "./bench/experiment.ts";
import { figures } from "./bench/figures.ts";
import { jrfl } from "./bench/jrfl.ts";
import { peer } from "./bench/peer.ts";
import { record, writeResult } from "./bench/results.ts";
import { scale } from "./bench/scale.ts";
import { toTerminal } from "./bench/table.ts";
import { timing } from "./bench/timing.ts";
import { runTask } from "./data/main.ts";
import { defaultStore } from "./data/store.ts";
import { progressLine } from "./system/progress.ts";
import { ROOT } from "./system/project.ts";

const EXPERIMENTS: Record<string, (bench: Bench) => Promise<Outcome>> = {
  timing,
  cdiff,
  epsilon,
  jrfl,
  peer,
  scale,
  figures,
};

const HELP = `Usage: deno task bench [NAME...] [options]

Runs the named experiments, or all of them. Each prints a table, and writes it as Markdown, CSV,
LaTeX and JSON, with a figure as SVG.

  timing    the paper's table: CPU time
  cdiff     the paper's table: least colour difference
  epsilon   the effect of the accuracy ε
  jrfl      the comparison with Jianu et al., reconstructed
  peer      Clarify beside Graphviz's edgepaint
  scale     up to a million edges, and hard shapes
  figures   the paper's pictures, drawn anew

Options:
  --quick         fewer seeds and smaller inputs: under a minute
  --out DIR       where to write (default: out/bench)
  --layouts DIR   run peer on this folder's laid-out .gv files (or CLARIFY_LAYOUTS=DIR)
  --repeats N     run each process of peer and scale N times (default: up to 5, fewer if slow)
  --record        also rewrite the tables of docs/benchmarks.md and data/results

Environment:
  CLARIFY_DATA=DIR    take the graphs from this folder, and download nothing
  CLARIFY_CACHE=DIR   keep downloads and layouts here (default: .cache)`;

function readArguments() {
  const { values, positionals } = parseArgs({
    options: {
      quick: { type: "boolean", default: false },
      record: { type: "boolean" },
      out: { type: "string", default: join(ROOT, "out", "bench") },
      layouts: { type: "string", default: env.CLARIFY_LAYOUTS ?? "" },
      repeats: { type: "string" },
      help: { type: "boolean", short: "h" },
    },
    allowPositionals: true,
  });
  const all = Object.keys(EXPERIMENTS), unknown = positionals.find((name) => !all.includes(name));
  if (unknown !== undefined) {
    throw new ClarifyError(
      `there is no experiment ${shown(unknown)}: choose from ${all.join(", ")}`,
    );
  }
  if (values.record && values.quick) {
    throw new ClarifyError("--record takes only full runs: leave out --quick");
  }
  if (values.repeats !== undefined && !/^[1-9]\d*$/.test(values.repeats)) {
    throw new ClarifyError(
      `--repeats must be a whole number from 1 up, not ${shown(values.repeats)}`,
    );
  }
  if (values.layouts && !statSync(values.layouts, { throwIfNoEntry: false })?.isDirectory()) {
    throw new ClarifyError(`the layouts ${shown(values.layouts)} are not a folder: name one`);
  }
  return { ...values, names: positionals.length ? [...new Set(positionals)] : all };
}

await runTask("bench", async () => {
  const options = readArguments(), { names, quick, out, layouts, repeats } = options;
  if (options.help) return console.log(HELP), true;
  const store = defaultStore(), progress = progressLine(), started = performance.now();
  const failures: string[] = [], recorded: string[] = [];
  let step = "";
  mkdirSync(out, { recursive: true });
  const bench: Bench = {
    quick,
    store,
    out,
    scratch: mkdtempSync(join(tmpdir(), "clarify-bench-")),
    layouts: layouts ? resolve(layouts) : undefined,
    repeats: repeats ? Number(repeats) : undefined,
    show: (text) => progress.show(`${step}: ${text}`, true),
    fail: (message) => failures.push(message),
  };
  try {
    for (const [at, name] of names.entries()) {
      step = `[${at + 1}/${names.length}] ${name}`;
      const failedBefore = failures.length, outcome = await EXPERIMENTS[name](bench);
      const flags = [
        quick && "--quick",
        name === "peer" && layouts && "--layouts DIR",
        (name === "peer" || name === "scale") && repeats && `--repeats ${repeats}`,
      ];
      const command = ["deno task bench", name, ...flags].filter(Boolean).join(" ");
      const result = { ...outcome, name, command, environment: environment() };
      await writeResult(result, out);
      progress.clear();
      console.log(toTerminal({ ...result, title: `${name}: ${result.title}` }));
      const worthKeeping = name !== "figures" && result.rows.some((row) => !row.missing);
      if (options.record && worthKeeping && failures.length === failedBefore) {
        record(result, Object.keys(EXPERIMENTS));
        recorded.push(name);
      }
    }
  } finally {
    progress.clear();
    rmSync(bench.scratch, { recursive: true, force: true });
  }
  const seconds = Math.round((performance.now() - started) / 1000);
  const nearby = relative(".", out);
  console.log(
    `Wrote the results to ${nearby.startsWith("..") ? out : nearby || "."} in ${seconds} s.`,
  );
  if (options.record) {
    console.log(
      `Recorded in docs/benchmarks.md and data/results: ${recorded.join(", ") || "nothing"}.`,
    );
  }
  for (const message of new Set(failures)) console.error(`bench: ${message}`);
  return !failures.length;
});
