import { strictEqual } from "node:assert";
import { summaryOf } from "../../../lib/api/summary.ts";
import { colorGraph } from "../../../mod.ts";

Deno.test("the summary names no stage that took no time", () => {
  const { report } = colorGraph([["a", "b"]]);
  const lastLine = (seconds) =>
    summaryOf({ kind: "edge", report: { ...report, seconds } }).split("\n").at(-1);
  strictEqual(
    lastLine({ read: 0.005, layout: 0, clique: 0.0049, search: 0.2, total: 0.2099 }),
    "it took 0.21 s: reading 0.01 s, choosing colours 0.20 s",
  );
  strictEqual(lastLine({ read: 0.001, total: 0.001 }), "it took under 0.01 s");
});
