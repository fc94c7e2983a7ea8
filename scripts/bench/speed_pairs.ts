// The pairs of commands that `speed` times side by side.
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { env, execPath } from "node:process";
import { Graphviz } from "../../lib/graphviz/engine.ts";
import { ClarifyError } from "../../lib/model/errors.ts";
import { Unavailable } from "../data/store.ts";
import type { Bench } from "./experiment.ts";
import { layoutOf, shipped } from "./layouts.ts";
import { CLARIFY, which } from "./processes.ts";
import { diagrams } from "./readable_diagrams.ts";
import { type Shape, shapeDot } from "./shapes.ts";
import { installPackage } from "./speed_package.ts";
import { fixed } from "./table.ts";

export interface Pair {
  /** What is timed, and what it is compared with. */
  work: string;
  against: string;
  /** The command lines of those two. */
  commands(): string[][] | Promise<string[][]>;
  /** The target: the first takes at most so many times the time of the second, and the memory. */
  mostTime?: number;
  mostMemory?: number;
  /** Whether the runs are so long that even the first, with cold caches, can count. */
  isLong?: boolean;
}

export async function pairsOf(bench: Bench): Promise<Pair[]> {
  const karate = shipped("karate").path;
  const files = bench.diagrams ? filesIn(bench.diagrams) : await ownDiagram(bench);
  const pictures = files.filter(({ path }) => path.endsWith(".svg"));
  const graphs = files.filter(({ path }) => !path.endsWith(".svg"));
  return [
    ...packagePairs(karate, bench),
    ...drawingPairs(bench),
    ...pictures.map(({ name, path }) => ({
      work: name,
      against: "karate",
      commands: () => [[...CLARIFY, path], [...CLARIFY, karate]],
      mostTime: 2,
    })),
    ...bench.release ? releasePairs(bench.release, karate, graphs, bench) : [],
  ];
}

interface Diagram {
  name: string;
  path: string;
}

function filesIn(folder: string): Diagram[] {
  const names = readdirSync(folder).filter((name) => /\.(svg|gv|dot)$/.test(name)).sort();
  if (!names.length) throw new ClarifyError(`${folder} has no .svg, .gv or .dot file to time`);
  return names.map((name) => ({ name, path: join(folder, name) }));
}

/** One of the seeded diagrams, as DOT without a layout and as Graphviz draws it. */
async function ownDiagram(bench: Bench): Promise<Diagram[]> {
  const { dot } = diagrams(1).find(({ name }) => name === "Services in clusters")!;
  const { output: svg } = await new Graphviz().run(dot, "dot", "svg");
  return [
    { name: "a diagram of 40 edges as SVG", path: saved("diagram.svg", svg, bench) },
    { name: "a diagram of 40 edges", path: saved("diagram.gv", dot, bench) },
  ];
}

function packagePairs(karate: string, bench: Bench): Pair[] {
  let command: string[] | undefined;
  function commands(launcher: string[]): string[][] {
    const edgepaint = which("edgepaint");
    if (!edgepaint) throw new Unavailable("edgepaint is not on the PATH");
    command ??= installPackage(bench);
    return [[...launcher, ...command, karate], [edgepaint, karate]];
  }
  const work = "karate, by the npm package on Node";
  const pair = { work, against: "edgepaint", commands: () => commands([]), mostTime: 1 / 4 };
  // Node reads these certificates before it runs any program, which can take as long as Clarify does.
  if (!env.NODE_EXTRA_CA_CERTS || !which("env")) return [pair];
  return [{ ...pair, work: `${work}, with NODE_EXTRA_CA_CERTS set` }, {
    ...pair,
    commands: () => commands(["env", "-u", "NODE_EXTRA_CA_CERTS"]),
  }];
}

function drawingPairs(bench: Bench): Pair[] {
  const edges = bench.quick ? 2000 : 20_000;
  const bundles = `bundles of ${fixed(edges)} edges`;
  const readable = (name: string, pathOf: () => string | Promise<string>): Pair => ({
    work: `${name}, with --readable`,
    against: "without it",
    async commands(): Promise<string[][]> {
      const path = await pathOf();
      return [[...CLARIFY, path, "--readable"], [...CLARIFY, path]];
    },
    mostTime: 3,
  });
  async function harvard(): Promise<string> {
    const given = bench.layouts && join(bench.layouts, "Harvard500.gv");
    return given && existsSync(given) ? given : (await layoutOf("Harvard500", bench)).path;
  }
  return [
    {
      work: bundles,
      against: "as many straight edges",
      commands: () => [
        [...CLARIFY, savedShape("bundles", edges, bench)],
        [...CLARIFY, savedShape("steady", edges, bench)],
      ],
      mostTime: 3,
    },
    readable("Harvard500", harvard),
    readable(bundles, () => savedShape("bundles", edges, bench)),
  ];
}

function releasePairs(folder: string, karate: string, graphs: Diagram[], bench: Bench): Pair[] {
  const script = join(folder, "scripts", "clarify.ts");
  if (!existsSync(script)) throw new ClarifyError(`${folder} is no release: it lacks ${script}`);
  const against = "the earlier release";
  const both = (...words: string[]): string[][] => [
    [...CLARIFY, ...words],
    [execPath, "run", "-A", script, ...words],
  ];
  const edges = bench.quick ? 10_000 : 1e6;
  return [
    { work: "karate", against, commands: () => both(karate), mostTime: 1 },
    ...graphs.map(({ name, path }) => ({
      work: `${name}, laid out and drawn as PNG`,
      against,
      commands: () => both(path, "-Tpng"),
      mostTime: 0.6,
    })),
    {
      work: `${fixed(edges)} straight edges`,
      against,
      commands: () => both(savedShape("steady", edges, bench)),
      mostTime: 1,
      mostMemory: 1,
      isLong: !bench.quick,
    },
  ];
}

function savedShape(shape: Shape, edges: number, bench: Bench): string {
  return saved(`${shape}.gv`, shapeDot(shape, edges), bench);
}

function saved(name: string, text: string, { scratch }: Bench): string {
  const path = join(scratch, name);
  writeFileSync(path, text);
  return path;
}
