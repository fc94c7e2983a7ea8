import { deepStrictEqual, match, ok, strictEqual } from "node:assert";
import { readAddress, writeAddress } from "../../../scripts/explorer/address.ts";
import { momentOf } from "../../../scripts/explorer/moment.ts";
import { isRight, question } from "../../../scripts/explorer/quiz.ts";
import { EXAMPLES, runSetup } from "../../../scripts/explorer/setup.ts";

/** The answer of a student who has only the printed figures. */
function answerFrom(text) {
  const figure = (words) => Number(text.match(new RegExp(`${words} (\\d+\\.\\d+)`))?.[1]);
  const radius = figure("radius is");
  const bound = figure("bound is") || figure("scores") + radius;
  if (bound < figure("best is") - 1e-12) return "prune";
  return radius < figure("below") ? "leaf" : "keep";
}

Deno.test("every question can be answered from the figures that it prints", () => {
  const setups = [...Object.values(EXAMPLES), { ...EXAMPLES.broken, bound: "weighted" }];
  for (const setup of setups) {
    for (const accuracy of [0.1, 0.056, 0.032, 0.018, 0.01, 0.0056, 0.0032, 0.0018, 0.001]) {
      for (const order of ["fifo", "best", "depth"]) {
        const run = runSetup({ ...setup, accuracy, order });
        for (let step = 1; step < run.trace.steps.length; step++) {
          const moment = momentOf(run, step, true, true);
          ok(isRight(moment, answerFrom(question(moment))), question(moment));
        }
      }
    }
  }
});

Deno.test("an address gives back what was written into it", () => {
  for (const setup of Object.values(EXAMPLES)) {
    const shared = { setup: { ...setup, accuracy: 0.0032, order: "depth" }, step: 7, quiz: true };
    deepStrictEqual(readAddress(writeAddress(shared)), { ...shared, problems: [] });
  }
});

Deno.test("a wrong field of an address is named, and takes its usual value", () => {
  const wrong = [
    ...["", "0.1", "0.1,1", "0.1,0.1,0", "0.1,0.1,1,1", "a,b"].map((text) => `points=${text}`),
    `points=${Array(17).fill("0,0").join(";")}`,
    ...["epsilon=1e-9", "epsilon=", "order=constructor", "bound=<b>", "step=-1", "ask=%"],
  ];
  for (const field of wrong) {
    const { problems, ...shared } = readAddress(`#${field}`);
    deepStrictEqual(shared, { setup: EXAMPLES.six, step: 0, quiz: false });
    strictEqual(problems.length, 1);
    match(problems[0], new RegExp(`"${field.split("=")[0]}" was left out: it should be`));
  }
});
