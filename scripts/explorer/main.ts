/** The explorer's script: it holds the state, and joins the page's controls to the library. */
import type { Point } from "../../lib/model/space.ts";
import type { Neighbor } from "../../lib/search/paper/embed_one_node.ts";
import { SQUARE } from "../../lib/teaching/example.ts";
import type { TracedCell } from "../../lib/teaching/record.ts";
import { readAddress, writeAddress } from "./address.ts";
import { $, drawPanel, drawPlot, drawQuiz, drawSettings, drawTree, drawZoom } from "./draw.ts";
import { listenToKeys } from "./keys.ts";
import { momentOf } from "./moment.ts";
import { neighborButtons } from "./neighbors.ts";
import { type Answer, isRight } from "./quiz.ts";
import { EXAMPLES, MOST_NEIGHBORS, runSetup, type Setup } from "./setup.ts";
import { cellNear, cellOver, placeTree, type Tree } from "./tree.ts";
import { fromScreen, windowOn, zoomFor } from "./window.ts";

const MILLISECONDS_A_STEP = 500;
/** Browsers limit how often a page may change its address. */
const MILLISECONDS_TO_ADDRESS = 300;

let run = runSetup(EXAMPLES.six);
let quiz = false;
let moment = momentOf(run, 0, quiz, false);
/** For each step that was answered, whether the first answer was right. */
const marks = new Map<number, boolean>();
/** The neighbour that the weight's slider belongs to. */
let chosen = 0;
/** The cell that was tapped in the tree. */
let picked: TracedCell | undefined;
let zoom = 0;
let following = false;
let view = windowOn(SQUARE.root, zoom);
let tree: Tree = new Map();
let player: ReturnType<typeof setInterval> | undefined;
let addressTimer: ReturnType<typeof setTimeout> | undefined;

const lastStep = (): number => run.trace.steps.length - 1;

function pointAt(clientX: number, clientY: number): Point {
  const { left, bottom, width, height } = $("square").getBoundingClientRect();
  return fromScreen(view, [(clientX - left) / width, (bottom - clientY) / height]);
}

const drawNeighbors = neighborButtons($("square"), pointAt, {
  choose(index): void {
    chosen = index;
    draw();
  },
  move: (index, to) => edit(index, { point: tidy(to(run.setup.neighbors[index].point)) }),
  add,
  remove,
});

/** A point of the square with few digits, so that the address is short and yet exact. */
function tidy(point: Point): Point {
  const digits = zoom > 2 ? 5 : 3;
  return SQUARE.snap(point.map((at) => +at.toFixed(digits)));
}

function draw(): void {
  drawSettings(run.setup, chosen);
  drawNeighbors(run.setup.neighbors, chosen, view);
  drawPlot(moment, view);
  drawPanel(moment);
  const { width, height } = $("tree").getBoundingClientRect();
  tree = placeTree(moment, width, height);
  drawTree(tree, moment, view, picked);
  drawZoom(zoom, following);
}

/** Points the window at the cell that was tapped, or the present one, or at the end the best. */
function aim(): void {
  const { cell } = picked ?? (moment.finished ? moment.best : moment.subject);
  if (following) zoom = zoomFor(cell);
  view = windowOn(cell, zoom);
  draw();
}

function address(): string {
  const hash = writeAddress({ setup: run.setup, step: moment.step, quiz });
  return new URL(hash, location.href).href;
}

/** Moves to a step. A quiz asks about it first, unless it is `told`. */
function setStep(wanted: number, told = false, right?: boolean): void {
  const step = Math.max(0, Math.min(wanted, lastStep()));
  moment = momentOf(run, step, quiz, quiz && !told && step > 0);
  picked = undefined;
  if (moment.finished) pause();
  drawQuiz(moment, marks, right);
  $("share").textContent = "Copy link";
  clearTimeout(addressTimer);
  addressTimer = setTimeout(
    () => history.replaceState(null, "", address()),
    MILLISECONDS_TO_ADDRESS,
  );
}

function jump(step: number, told = false): void {
  pause();
  setStep(step, told);
  aim();
}

/** Tells the answer to an open question, or else goes on a step. */
function advance(): void {
  if (moment.asking || moment.finished) setStep(moment.step, true);
  else setStep(moment.step + 1);
  aim();
}

function answer(given: Answer): void {
  if (!moment.asking) return;
  pause();
  const right = isRight(moment, given);
  if (!marks.has(moment.step)) marks.set(moment.step, right);
  setStep(moment.step, true, right);
  aim();
}

/**
 * Searches afresh. A finished search stays finished, so that its tree follows a dragged point. The
 * window stays too, or it would move under the finger.
 */
function change(changes: Partial<Setup>): void {
  run = runSetup({ ...run.setup, ...changes });
  chosen = Math.min(chosen, run.setup.neighbors.length - 1);
  marks.clear();
  $("problems").textContent = "";
  setStep(moment.finished ? Infinity : moment.step, moment.finished);
  draw();
}

function edit(index: number, changes: Partial<Neighbor>): void {
  const { neighbors } = run.setup;
  change({ neighbors: neighbors.with(index, { ...neighbors[index], ...changes }) });
}

function add(point: Point): void {
  const { neighbors } = run.setup;
  if (neighbors.length === MOST_NEIGHBORS) return;
  chosen = neighbors.length;
  change({ neighbors: [...neighbors, { point: tidy(point), weight: 1 }] });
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
  if (moment.finished) jump(0);
  player = setInterval(advance, MILLISECONDS_A_STEP);
  $("play").textContent = "Pause";
}

function zoomTo(wanted: number): void {
  following = false;
  zoom = wanted;
  aim();
}

function openAddress(): void {
  const shared = readAddress(location.hash);
  quiz = shared.quiz;
  change(shared.setup);
  jump(shared.step);
  $("problems").textContent = shared.problems.join(" ");
}

async function copyLink(): Promise<void> {
  history.replaceState(null, "", address());
  try {
    await navigator.clipboard.writeText(address());
    $("share").textContent = "Copied";
  } catch {
    $("share").textContent = "Copy the address bar";
  }
}

function cellInTree({ clientX, clientY }: MouseEvent): TracedCell | undefined {
  const { left, top } = $("tree").getBoundingClientRect();
  return cellNear(tree, clientX - left, clientY - top);
}

const pointOut = (cell = picked): void => drawTree(tree, moment, view, cell);

$("first").onclick = () => jump(0);
$("back").onclick = () => jump(moment.step - 1);
$("play").onclick = playOrPause;
$("next").onclick = $("onward").onclick = () => {
  pause();
  advance();
};
$("last").onclick = () => jump(Infinity, true);
$("step").oninput = () => jump($("step").valueAsNumber);

$("quiz").onclick = () => {
  quiz = !quiz;
  marks.clear();
  jump(quiz && (moment.finished || moment.step === 0) ? 1 : moment.step);
};
for (const given of ["keep", "prune", "leaf"] as const) $(given).onclick = () => answer(given);

$("closer").onclick = () => zoomTo(zoom + 1);
$("farther").onclick = () => zoomTo(zoom - 1);
$("follow").onclick = () => {
  if (following) return zoomTo(0);
  following = true;
  aim();
};
$("tree").onclick = (event) => {
  picked = cellInTree(event);
  if (!following) zoom = picked ? zoomFor(picked.cell) : 0;
  aim();
};
$("tree").onpointermove = (event) => pointOut(cellInTree(event));
$("square").onpointermove = ({ clientX, clientY, buttons }) => {
  if (!buttons) pointOut(cellOver(tree, pointAt(clientX, clientY)));
};
$("tree").onpointerleave = $("square").onpointerleave = () => pointOut();

$("accuracy").oninput = () => change({ accuracy: +(10 ** -$("accuracy").value).toPrecision(2) });
$("order").onchange = () => change({ order: $("order").value as Setup["order"] });
$("rule").onchange = () => change({ bound: $("rule").value as Setup["bound"] });
$("weight").oninput = () => edit(chosen, { weight: $("weight").valueAsNumber });
$("remove").onclick = () => remove(chosen);
$("add").onclick = () => add(run.maximum.point);
for (const button of document.querySelectorAll<HTMLElement>("[data-example]")) {
  button.onclick = () => {
    change(EXAMPLES[button.dataset.example!]);
    zoom = 0;
    aim();
  };
}
$("share").onclick = copyLink;

addEventListener("hashchange", openAddress);
addEventListener("resize", draw);
listenToKeys();
openAddress();
