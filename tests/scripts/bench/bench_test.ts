import { deepStrictEqual, match, ok, rejects, strictEqual } from "node:assert";
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { findCollisions } from "../../../lib/collisions/find.ts";
import { dotDrawing } from "../../../lib/dot/geometry.ts";
import { parseDot } from "../../../lib/dot/parse.ts";
import * as plots from "../../../lib/plots/bench.ts";
import { plotToSvg } from "../../../lib/plots/render.ts";
import { scoreDot } from "../../../scripts/bench/peer.ts";
import { peerVerdicts } from "../../../scripts/bench/peer_targets.ts";
import { runMeasured } from "../../../scripts/bench/processes.ts";
import { alternate } from "../../../scripts/bench/rounds.ts";
import { scaleVerdicts } from "../../../scripts/bench/scale.ts";
import { shapeDot } from "../../../scripts/bench/shapes.ts";
import { verdictOn } from "../../../scripts/bench/table.ts";
import { inFolder } from "../../helpers/cli_helpers.ts";
import { has, ROOT } from "../../helpers/needs.ts";

/** Runs the task with no network, and with one folder for its data, cache and results. */
function bench(folder, args, more = {}) {
  const script = ["run", "-A", "--deny-net", join(ROOT, "scripts/bench.ts"), "--out", folder];
  const folders = { CLARIFY_DATA: folder, CLARIFY_CACHE: folder, CLARIFY_LAYOUTS: "" };
  const env = { ...Deno.env.toObject(), ...folders, ...more };
  const run = spawnSync(Deno.execPath(), [...script, ...args], { env, encoding: "utf8" });
  return { ...run, json: (name) => JSON.parse(fs.readFileSync(join(folder, `${name}.json`))) };
}

Deno.test("shapes have the edges asked for, and a steady one keeps its collisions per edge", () => {
  const perEdge = (shape, edges) => {
    const drawing = dotDrawing(parseDot(shapeDot(shape, edges))[0]);
    strictEqual(drawing.tails.length, edges);
    return findCollisions(drawing).neighbors.length / 2 / edges;
  };
  for (const shape of ["hub", "diagonals", "outlier", "bundles"]) {
    ok(perEdge(shape, 333) > 1, shape);
  }
  ok(Math.abs(perEdge("steady", 20_000) / perEdge("steady", 2000) - 1) < 0.2);
  strictEqual(shapeDot("steady", 100), shapeDot("steady", 100));
});

Deno.test("alternate takes turns, drops a contender whose time is spent, and gives medians", async () => {
  let order = "";
  const contender = (name, times) => () => {
    order += name;
    return Promise.resolve({ seconds: times.shift(), megabytes: null });
  };
  const rows = await alternate([contender("a", [7, 9]), contender("b", [3, 1, 2, 5, 1])], {});
  strictEqual(order, "ababbbb");
  deepStrictEqual(rows.map(({ runs, seconds }) => [runs, seconds]), [[2, 8], [5, 2]]);
});

Deno.test("runMeasured keeps a process's output, sees its memory and reports its failure", () =>
  inFolder({}, async (folder) => {
    const output = join(folder, "output");
    const run = (code) => runMeasured([Deno.execPath(), "eval", code], output);
    const { megabytes } = await run("console.log(new Uint8Array(2e8).fill(7)[9] + '!')");
    strictEqual(fs.readFileSync(output, "utf8"), "7!\n");
    ok(megabytes === null || (megabytes > 200 && megabytes < 400), `${megabytes} MB`);
    await rejects(run("console.error('no luck'); Deno.exit(3)"), /status 3 \(no luck\)/);
  }));

Deno.test("scoreDot scores with and without lone pairs", () => {
  const { collisions, cdiff, cdiffWithoutPairs } = scoreDot(`graph {
    a [pos="0,0"]; b [pos="100,0"]; c [pos="100,5"];
    p [pos="0,50"]; q [pos="100,50"]; r [pos="100,70"]; s [pos="100,90"];
    a -- b; a -- c [color="#000000"];
    p -- q; p -- r [color="#ffffff"]; p -- s;
  }`);
  deepStrictEqual([collisions, cdiff, Math.round(cdiffWithoutPairs)], [3, 0, 100]);
});

Deno.test("verdicts name what missed a target, and skip a target that was not tested", () => {
  const pair = (layout, speedup) => [
    { layout, program: "edgepaint", meanCdiff: 90 },
    { layout, program: "clarify", speedup, cdiff: 40, bestKnown: 40, meanCdiff: 91 },
  ];
  const peer = peerVerdicts([...pair("karate", 3), ...pair("Harvard500", 9)]).join("\n");
  match(peer, /every layout\. Met\.\n.*Harvard500\. Missed: Harvard500 \(9\.0\)/);
  ok(!peer.includes("hydr1"));

  const scale = scaleVerdicts([
    { shape: "steady", edges: 1e5, timeGrowth: 13, memoryGrowth: null },
    { shape: "hub", edges: 5000, timeGrowth: 140, sizeGrowth: 100 },
    { shape: "outlier", edges: 1e4, missing: "the run failed" },
  ]);
  strictEqual(scale.length, 2);
  match(scale[0], /Met\.$/);
  match(scale[1], /Missed: hub at 5,000 edges, outlier at 10,000 edges/);
});

Deno.test("a missing graph gets a row that says why, and a wrong one fails the run", () =>
  inFolder({}, (folder) => {
    const chain = (edges) =>
      `graph { ${
        Array.from({ length: edges }, (_, e) => `${e % 50} -- ${(7 * e + 1 + (e > 49)) % 50}`).join(
          "; ",
        )
      } }`;
    fs.writeFileSync(join(folder, "ngk10_4.gv"), chain(100));
    const good = bench(folder, ["cdiff", "--quick"]);
    strictEqual(good.status, 0, good.stderr);
    match(good.stdout, /extr1 was not measured: extr1.mtx is not in/);
    const { rows: [first, ...rest], seeds, versions, hardware } = good.json("cdiff");
    ok(first.paperLeast <= first.paperCdiff && first.paperCdiff <= first.paperMost);
    ok(first.cliqueCdiff > 0 && rest.every((row) => row.missing && row.publishedCdiff));
    deepStrictEqual([seeds, versions.deno], [[1, 2], Deno.version.deno]);
    ok(hardware.cores >= 1);
    for (const end of ["md", "csv", "tex", "svg"]) {
      match(fs.readFileSync(join(folder, `cdiff.${end}`), "utf8"), /ngk\\?_4/);
    }

    fs.writeFileSync(join(folder, "ngk10_4.gv"), chain(99));
    const bad = bench(folder, ["cdiff", "--quick"]);
    strictEqual(bad.status, 1);
    match(bad.stderr, /99 edges, where ngk_4 has 50 and 100/);
    ok(!fs.existsSync(join(folder, "cdiff.svg")));
  }));

Deno.test("epsilon gives the published cdiff on a drawing of three or four colours", () =>
  inFolder({}, (folder) => {
    const run = bench(folder, ["epsilon", "--quick"]);
    strictEqual(run.status, 0, run.stderr);
    const chosen = run.json("epsilon").rows.filter(({ drawing }) => drawing !== "random20");
    deepStrictEqual(chosen.map(({ cdiff }) => cdiff.toFixed(3)), ["0.866", "0.974", "0.988"]);
    ok(chosen[0].clique <= 4 && chosen[0].cells < chosen[2].cells);
  }));

Deno.test("figures draws what it can from the project's own samples", () =>
  inFolder({}, (folder) => {
    const run = bench(folder, ["figures", "--quick"]);
    strictEqual(run.status, 0, run.stderr);
    const { rows } = run.json("figures");
    deepStrictEqual(rows.filter((row) => row.missing).map((row) => row.figure), ["ngk_4", "maps"]);
    for (const { file } of rows.filter((row) => !row.missing)) {
      const colors = fs.readFileSync(join(folder, file), "utf8").match(/#[\da-f]{6}\b/g);
      ok(new Set(colors).size > 3, file);
    }
  }));

Deno.test("peer says that it was skipped without edgepaint", () =>
  inFolder({}, (folder) => {
    const { status, stdout } = bench(folder, ["peer"], { PATH: folder });
    strictEqual(status, 0);
    match(stdout, /Skipped: edgepaint/);
  }));

Deno.test({
  name: "peer scores both programs on the same collisions of a folder's layouts",
  ignore: !has.edgepaint,
  fn: () =>
    inFolder({}, (folder) => {
      fs.copyFileSync(join(ROOT, "data/karate.gv"), join(folder, "club.gv"));
      const run = bench(folder, ["peer", "--repeats", "1"], { CLARIFY_LAYOUTS: folder });
      strictEqual(run.status, 0, run.stderr);
      const { rows } = run.json("peer");
      deepStrictEqual(rows.map(({ program }) => program), ["edgepaint", "clarify", "paper"]);
      for (const { layout, collisions, cdiff } of rows) {
        ok(layout === "club" && collisions === rows[0].collisions && cdiff > 20);
      }
    }),
});

Deno.test("bad arguments are refused in one line", () =>
  inFolder({}, (folder) => {
    const cases = [
      [["speed"], /no experiment "speed".*timing/],
      [["--record", "--quick"], /only full runs/],
      [["--repeats", "0"], /whole number/],
      [["--layouts", join(folder, "absent")], /not a folder/],
    ];
    for (const [args, reason] of cases) {
      const { status, stderr } = bench(folder, args);
      strictEqual(status, 1);
      match(stderr, reason);
      strictEqual(stderr.trim().split("\n").length, 1);
    }
  }));

for (const name of ["timing", "cdiff", "epsilon", "jrfl", "peer", "scale"]) {
  const recorded = () => JSON.parse(fs.readFileSync(join(ROOT, "data/results", `${name}.json`)));

  Deno.test(`the page has the recorded ${name} notes and verdicts`, () => {
    const page = fs.readFileSync(join(ROOT, "docs/benchmarks.md"), "utf8")
      .replaceAll("\\", "").replace(/\s+/g, " ");
    const { command, date, notes, claims = [] } = recorded();
    const verdicts = claims.map((claim) => `| ${claim.claim} | ${verdictOn(claim)} |`);
    for (const text of [`\`${command}\`: ${date}`, ...notes, ...verdicts]) {
      ok(page.includes(text), text);
    }
  });

  Deno.test(`the recorded ${name} results can be plotted`, async () => {
    const { rows } = recorded();
    const svg = await plotToSvg(plots[`${name}Plot`](rows));
    for (const row of rows.filter((row) => !row.missing)) {
      ok(svg.includes(row.graph ?? row.drawing ?? row.layout ?? row.shape));
    }
  });
}
