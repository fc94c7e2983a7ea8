import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scalePlot } from "../../lib/plots/bench.ts";
import type { Row } from "../../lib/plots/bench_marks.ts";
import { type Bench, orMissing, type Outcome, verdict } from "./experiment.ts";
import { CLARIFY, NO_MEMORY, runMeasured } from "./processes.ts";
import { alternate } from "./rounds.ts";
import { type Shape, shapeDot } from "./shapes.ts";
import { fixed, numberColumn, wordColumn } from "./table.ts";

/** Numbers of edges, each ten times the last. */
const SIZES: [Shape, number[]][] = [
  ["steady", [1e3, 1e4, 1e5, 1e6]],
  ["hub", [500, 5000]],
  ["diagonals", [1e4, 1e5]],
  ["outlier", [1e4, 1e5]],
  ["bundles", [2000, 20_000]],
];

export async function scale(bench: Bench): Promise<Outcome> {
  const rows: Row[] = [];
  // One untimed run fills Deno's caches, as any earlier use would have.
  await orMissing(bench, () => measure("steady", 100, { ...bench, repeats: 1 }));
  for (const [shape, full] of SIZES) {
    const sizes = bench.quick ? full.slice(0, shape === "steady" ? 2 : 1) : full;
    let last: Row | undefined;
    for (const edges of sizes) {
      const row: Row = await orMissing(bench, () => measure(shape, edges, bench));
      const growth = (key: string): number | null =>
        last?.[key] && row[key] ? Number(row[key]) / Number(last[key]) : null;
      rows.push({
        shape,
        edges,
        ...row,
        sizeGrowth: growth("size"),
        timeGrowth: growth("seconds"),
        memoryGrowth: growth("megabytes"),
      });
      last = row;
    }
  }
  return {
    title: "Cost against size, on seeded drawings",
    columns: [
      wordColumn("Shape", "shape"),
      numberColumn("Edges", "edges"),
      numberColumn("Collisions", "collisions"),
      numberColumn("ω", "clique"),
      numberColumn("Runs", "runs"),
      numberColumn("Seconds", "seconds", 2),
      numberColumn("Peak MB", "megabytes"),
      numberColumn("µs per item", "microsecondsPerItem", 1),
      numberColumn("Growth, items", "sizeGrowth", 1),
      numberColumn("Growth, time", "timeGrowth", 1),
      numberColumn("Growth, memory", "memoryGrowth", 1),
    ],
    rows,
    notes: [
      "Each run is the whole command line, from DOT to DOT, by the default method. An item is an " +
      "edge or a collision. Growth is over the row above; start-up flatters it at the small sizes.",
      ...rows.some((row) => row.megabytes === null) ? [NO_MEMORY] : [],
    ],
    targets: scaleVerdicts(rows),
    seeds: [1],
    plot: scalePlot(rows),
  };
}

async function measure(shape: Shape, edges: number, bench: Bench): Promise<Row> {
  bench.show(`${shape}, ${fixed(edges)} edges`);
  const [input, output, stats] = ["in.gv", "out.gv", "stats.json"].map((file) =>
    join(bench.scratch, file)
  );
  writeFileSync(input, shapeDot(shape, edges));
  const run = () => runMeasured([...CLARIFY, input, "--stats", stats], output);
  const [usage] = await alternate([run], bench);
  const { collisions, clique, cdiff, bestKnown } = JSON.parse(readFileSync(stats, "utf8"));
  const size = edges + collisions, microsecondsPerItem = 1e6 * Number(usage.seconds) / size;
  return { collisions, size, clique, cdiff, bestKnown, ...usage, microsecondsPerItem };
}

/** A note for each target that the rows can test. */
export function scaleVerdicts(rows: readonly Row[]): string[] {
  const judge = (
    target: string,
    cases: Row[],
    key: string,
    most: (row: Row) => number,
  ): string[] => {
    const measured = cases.filter((row) => row[key] || row.missing);
    const misses = measured.filter((row) => row.missing || Number(row[key]) > most(row))
      .map((row) => `${row.shape} at ${fixed(Number(row.edges))} edges`);
    return measured.length ? [verdict(target, misses)] : [];
  };
  const steady = rows.filter(({ shape }) => shape === "steady");
  const hard = rows.filter(({ shape }) => shape !== "steady");
  const million = steady.filter(({ edges }) => edges === 1e6);
  return [
    ...judge("ten times the edges cost at most 13 times the time", steady, "timeGrowth", () => 13),
    ...judge(
      "ten times the edges cost at most 11 times the memory",
      steady,
      "memoryGrowth",
      () => 11,
    ),
    ...judge("a million edges take under a minute", million, "seconds", () => 60),
    ...judge("a million edges take under 2 GB", million, "megabytes", () => 2000),
    ...judge(
      "on the hard shapes, time grows at most 1.3 times as much as edges plus collisions",
      hard,
      "timeGrowth",
      (row) => 1.3 * Number(row.sizeGrowth),
    ),
  ];
}
