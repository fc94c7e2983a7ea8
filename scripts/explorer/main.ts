/** The explorer's script: it holds the state, and joins the page's controls to the library. */
import { queueHtml, verdict } from "./panel.ts";
import { axesSvg, cellsSvg, contoursSvg, scaleHtml } from "./scene.ts";
import { EXAMPLES, MOST_NEIGHBORS, runSetup, type Setup } from "./setup.ts";
import type { Neighbor } from "../../lib/search/paper/embed_one_node.ts";
import type { Point } from "../../lib/model/space.ts";
import { neighborName } from "../../lib/teaching/example.ts";
import { explainStep } from "../../lib/teaching/explain.ts";
import { queueAt } from "../../lib/teaching/trace.ts";
import { neighborButtons } from "./neighbors.ts";

const MILLISECONDS_A_STEP = 500;

let run = runSetup(EXAMPLES.six), step = 0, chosen = 0;
let player: ReturnType<typeof setInterval> | undefined;

const $ = (id: string): HTMLInputElement => document.getElementById(id) as HTMLInputElement;
const lastStep = (): number => run.trace.steps.length - 1;

const drawNeighbors = neighborButtons($("square"), {
  choose(index): void {
    chosen = index;
    drawSetup();
  },
  move: (index, to) => edit(index, { point: to(run.setup.neighbors[index].point) }),
  add,
  remove,
});

function drawSetup(): void {
  const { neighbors, accuracy, order, bound } = run.setup, { weight } = neighbors[chosen];
  $("contours").innerHTML = contoursSvg(run);
  $("scale").innerHTML = scaleHtml(run);
  drawNeighbors(neighbors, chosen);
  $("epsilon").textContent = String(accuracy);
  $("accuracy").value = String(-Math.log10(accuracy));
  $("order").value = order;
  $("rule").value = bound;
  $("chosen").textContent = `${neighborName(chosen)}: weight ${weight}`;
  $("weight").value = String(weight);
  $("remove").disabled = neighbors.length === 1;
  $("add").disabled = neighbors.length === MOST_NEIGHBORS;
}

function goTo(wanted: number): void {
  step = Math.max(0, Math.min(wanted, lastStep()));
  if (step === lastStep()) pause();
  const { subject, best, count } = run.trace.steps[step];
  $("cells").innerHTML = cellsSvg(run, step);
  $("queue").innerHTML = queueHtml(run, step);
  $("reason").textContent = explainStep(run.trace, step);
  $("verdict").textContent = step === lastStep() ? verdict(run) : "";
  $("best").textContent = best.value.toFixed(3);
  $("bound").textContent = subject.bound.toFixed(3);
  $("waiting").textContent = String(queueAt(run.trace, step).length);
  $("measured").textContent = String(count);
  $("position").textContent = `Step ${step} of ${lastStep()}`;
  Object.assign($("step"), { max: lastStep(), value: step });
}

/** Searches afresh. A finished search stays finished, so that its tree follows a dragged point. */
function change(changes: Partial<Setup>): void {
  const finished = step === lastStep();
  run = runSetup({ ...run.setup, ...changes });
  chosen = Math.min(chosen, run.setup.neighbors.length - 1);
  drawSetup();
  goTo(finished ? Infinity : step);
}

function edit(index: number, changes: Partial<Neighbor>): void {
  const { neighbors } = run.setup;
  change({ neighbors: neighbors.with(index, { ...neighbors[index], ...changes }) });
}

function add(point: Point): void {
  const { neighbors } = run.setup;
  if (neighbors.length === MOST_NEIGHBORS) return;
  chosen = neighbors.length;
  change({ neighbors: [...neighbors, { point, weight: 1 }] });
}

function remove(index: number): void {
  const { neighbors } = run.setup;
  if (neighbors.length > 1) change({ neighbors: neighbors.toSpliced(index, 1) });
}

function pause(): void {
  clearInterval(player);
  player = undefined;
  $("play").textContent = "Play";
}

function playOrPause(): void {
  if (player !== undefined) return pause();
  if (step === lastStep()) goTo(0);
  player = setInterval(() => goTo(step + 1), MILLISECONDS_A_STEP);
  $("play").textContent = "Pause";
}

function jump(to: number): void {
  pause();
  goTo(to);
}

$("first").onclick = () => jump(0);
$("back").onclick = () => jump(step - 1);
$("play").onclick = playOrPause;
$("next").onclick = () => jump(step + 1);
$("last").onclick = () => jump(Infinity);
$("step").oninput = () => jump($("step").valueAsNumber);
$("accuracy").oninput = () => change({ accuracy: +(10 ** -$("accuracy").value).toPrecision(2) });
$("order").onchange = () => change({ order: $("order").value as Setup["order"] });
$("rule").onchange = () => change({ bound: $("rule").value as Setup["bound"] });
$("weight").oninput = () => edit(chosen, { weight: $("weight").valueAsNumber });
$("remove").onclick = () => remove(chosen);
$("add").onclick = () => add(run.maximum.point);
for (const button of document.querySelectorAll<HTMLElement>("[data-example]")) {
  button.onclick = () => change(EXAMPLES[button.dataset.example!]);
}

/** The button that each key presses. A presenter's clicker sends Page Up and Page Down. */
const KEYS: Record<string, string> = {
  Home: "first",
  ArrowLeft: "back",
  PageUp: "back",
  " ": "play",
  ArrowRight: "next",
  PageDown: "next",
  End: "last",
};

// A control reached with Tab keeps its own keys. One that was clicked leaves them to the search.
let tabbing = false;
document.addEventListener("pointerdown", () => tabbing = false);
document.addEventListener("keydown", (event) => {
  const { key, target, altKey, ctrlKey, metaKey, defaultPrevented } = event;
  if (key === "Tab") tabbing = true;
  const owner = key === " " ? "main button, select" : "input, select";
  if (altKey || ctrlKey || metaKey || defaultPrevented) return;
  if (tabbing && (target as Element).matches(owner)) return;
  if (key === "Delete") remove(chosen);
  if (!(key in KEYS)) return;
  event.preventDefault();
  $(KEYS[key]).click();
});

$("axes").innerHTML = axesSvg();
drawSetup();
goTo(0);
