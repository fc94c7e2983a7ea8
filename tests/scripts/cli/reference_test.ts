// The reference layouts, scored by an independent judge that reads the output through Graphviz.
import { ok, strictEqual } from "node:assert";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { hexToRgb, rgbToLab } from "../../../lib/color/convert.ts";
import { seenBy, visionsFor } from "../../../lib/color/vision.ts";
import { colorDot } from "../../../mod.ts";
import { has, SHARED } from "../../helpers/needs.ts";
import { atLeast, near } from "../../helpers/search_helpers.ts";

const ignore = !has.shared || !has.graphviz;
const judge = ignore ? undefined : await import(pathToFileURL(join(SHARED, "tools/judge.mjs")));

/** Collisions with C4 at 1° and at 15°, the best known cdiff, and edgepaint's cdiff and meanCdiff. */
const REFERENCE = {
  karate: [90, 90, 100.69, 64.93, 139.89],
  ngk10_4: [51, 52, 153.46, 64.93, 157.81],
  NotreDame_yeast: [3000, 3147, 74.12, 64.93, 148.3],
  GD00_c: [1770, 1821, 74.12, 64.93, 137.03],
  Erdos971: [4054, 4410, 74.12, 64.48, 113.84],
  Harvard500: [12_081, 12_495, 40.25, 34.6, 91.06],
  hydr1: [118_898, 136_435, 50.73, 32.85, 103.24],
};

const layout = (name) => readFileSync(join(SHARED, "layouts", `${name}.gv`), "utf8");

function readBy(reader, dot) {
  const folder = mkdtempSync(join(tmpdir(), "clarify-test-")), file = join(folder, "out.gv");
  try {
    writeFileSync(file, dot);
    return reader(file);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

for (const [name, [collisions, atFifteen, best, peer, peerMean]] of Object.entries(REFERENCE)) {
  Deno.test(`${name} is coloured as well as is known`, { ignore }, async () => {
    const { dot, report } = await colorDot(layout(name)), verdict = readBy(judge.judge, dot);
    strictEqual(verdict.collisions, collisions);
    strictEqual(report.collisions, collisions);
    atLeast(verdict.cdiff, 0.99 * best, "cdiff");
    atLeast(verdict.meanCdiff, peerMean, "meanCdiff");
    ok(verdict.maxL <= 70.5);
    near(report.cdiff, verdict.cdiff, 0.05);
    near(report.meanCdiff, verdict.meanCdiff, 0.05);
    strictEqual((await colorDot(layout(name), { parallelAngle: 15 })).report.collisions, atFifteen);
  });

  Deno.test(`${name} by the paper's method is near edgepaint's`, { ignore }, async () => {
    const runs = [];
    for (let seed = 1; seed <= 5; seed++) {
      runs.push(await colorDot(layout(name), { method: "paper", seed }));
    }
    const median = runs.sort((a, b) => a.report.cdiff - b.report.cdiff)[2];
    const verdict = readBy(judge.judge, median.dot);
    atLeast(verdict.cdiff, 0.9 * peer, "the median cdiff");
    near(median.report.cdiff, verdict.cdiff, 0.05);
    ok(verdict.maxL <= 70.5);
  });
}

for (const [name, target] of [["karate", 54], ["ngk10_4", 80]]) {
  Deno.test(`${name} keeps ${target} apart under every vision`, { ignore }, async () => {
    const { dot, report } = await colorDot(layout(name), { vision: "all" });
    const edges = readBy(judge.readEdges, dot), pairs = judge.findCollisions(edges);
    for (const vision of visionsFor("all")) {
      const seen = (edge) => rgbToLab(seenBy(hexToRgb(edges[edge].color), vision));
      const cdiff = Math.min(...pairs.map(([a, b]) => judge.difference(seen(a), seen(b))));
      atLeast(cdiff, target, vision);
      near(report.visions[vision], cdiff, 0.05);
    }
  });
}
