// The page: whenever the input or an option changes, it has the worker colour the input again.
import type { ClarifyOptions, Progress } from "../../../lib/model/options/all.ts";
import { byId } from "./elements.ts";
import { type Input, watchInput } from "./input.ts";
import type { Done } from "./messages.ts";
import { offer, showError, shownBackdrop, showPicture, showState } from "./output.ts";
import { pngOf } from "./png.ts";
import { runJob } from "./runner.ts";

const STAGES: Record<Progress["stage"], string> = {
  read: "Reading",
  layout: "Laying out",
  collisions: "Looking for what could be confused",
  search: "Choosing colours",
  write: "Drawing",
};

const form = byId<HTMLFormElement>("options");
const fieldNamed = (name: string): HTMLInputElement =>
  form.elements.namedItem(name) as HTMLInputElement;

let input: Input = { content: "" };
let current = new AbortController();

function chosenOptions(): ClarifyOptions {
  const vision = fieldNamed("vision");
  const background = fieldNamed("background").value;
  return {
    name: input.name,
    readable: fieldNamed("goal").value === "readable",
    vision: vision.disabled ? undefined : vision.value || undefined,
    background: background === "other" ? fieldNamed("color").value : background || undefined,
    object: fieldNamed("object").value.trim() || undefined,
    edges: fieldNamed("edges").value.trim() || undefined,
    vary: fieldNamed("vary").value,
  } as ClarifyOptions;
}

/** The input in one format, or undefined if it has an error, which is then shown. */
async function colored(format: string | undefined, signal: AbortSignal): Promise<Done | undefined> {
  const job = { input: input.content, options: { ...chosenOptions(), format } };
  const result = await runJob(job, signal, ({ stage, fraction }) => {
    byId("stage").textContent = `${STAGES[stage] ?? "Working"}…`;
    if (fraction > 0) byId<HTMLProgressElement>("progress").value = fraction;
    else byId("progress").removeAttribute("value");
  });
  if (result.unsuited.length > 0) {
    for (const name of ["vary", "object", "edges"]) {
      fieldNamed(name).closest("label")!.hidden = result.unsuited.includes(name);
    }
  }
  if (!("error" in result)) return result;
  showError(result.error, result.place);
}

/** The result in the format that the user chose. */
async function chosenFile(signal: AbortSignal): Promise<Done | undefined> {
  const format = byId<HTMLSelectElement>("format").value || undefined;
  if (format !== "png") return colored(format, signal);
  const svg = await colored("svg", signal);
  return svg && { ...svg, format, bytes: await pngOf(svg.text, await shownBackdrop()) };
}

/** Shows the picture first, and then makes the file to download. */
async function update({ keepsPicture = false } = {}): Promise<void> {
  current.abort();
  current = new AbortController();
  const { signal } = current;
  if (typeof input.content === "string" && !input.content.trim()) return showState("empty");
  showState("working");
  try {
    if (!keepsPicture) {
      const page = await colored("html", signal);
      if (!page) return;
      showPicture(page);
    }
    const file = await chosenFile(signal);
    signal.throwIfAborted();
    if (file) offer(file, input.name);
  } catch (error) {
    if (!signal.aborted) showError((error as Error).message);
  }
}

watchInput((given) => {
  // A layer's name and a selector belong to one file.
  if (given.name !== input.name) {
    for (const name of ["object", "edges"]) fieldNamed(name).value = "";
  }
  input = given;
  update();
}, ({ message }) => showError(message));

form.addEventListener("change", () => {
  fieldNamed("vision").disabled = fieldNamed("vary").value === "style";
  fieldNamed("color").hidden = fieldNamed("background").value !== "other";
  update();
});
form.addEventListener("submit", (event) => event.preventDefault());
byId("format").addEventListener("change", () => {
  update({ keepsPicture: document.body.dataset.state === "done" });
});
byId("stop").addEventListener("click", () => {
  current.abort();
  showError("Stopped. Change the input or an option to start again.");
});
