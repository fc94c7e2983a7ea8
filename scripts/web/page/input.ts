/** The ways in: typing, pasting, dropping, choosing a file, and the examples. */
import type { Place } from "../../../lib/model/errors.ts";
import { byId } from "./elements.ts";
import { loadPart } from "./parts.ts";

export interface Input {
  /** A file stays as its bytes until it is edited, since it may be zipped, or not in UTF-8. */
  content: string | Uint8Array;
  name?: string;
}

/** A text box grows slow with more than this. */
const MOST_SHOWN = 300_000;
const TYPING_PAUSE = 500;

const box = byId<HTMLTextAreaElement>("source");
const PROMPT = box.placeholder;

/** Calls `onInput` with each new input, and `onError` when one cannot be had. */
export function watchInput(onInput: (input: Input) => void, onError: (error: Error) => void): void {
  let name: string | undefined;
  let typing: ReturnType<typeof setTimeout> | undefined;

  function take(input: Input, text: string): void {
    clearTimeout(typing);
    name = input.name;
    const isShown = text.length <= MOST_SHOWN && !text.includes("\0");
    box.value = isShown ? text : "";
    box.placeholder = isShown
      ? PROMPT
      : `${name ?? "The text"} is in use, but cannot be shown here.`;
    onInput(input);
    // On a phone the result lies below the form.
    byId("output").scrollIntoView({ block: "nearest" });
  }

  async function takeFile(file: File): Promise<void> {
    const content = new Uint8Array(await file.arrayBuffer());
    const start = new TextDecoder().decode(content.subarray(0, 4 * MOST_SHOWN));
    take({ content, name: file.name }, start);
  }

  function takeTransfer(event: Event, transfer: DataTransfer | null): void {
    const [file] = transfer?.files ?? [];
    const text = transfer?.getData("text/plain") ?? "";
    const isEdit = !file && event.target === box && text.length <= MOST_SHOWN;
    if (isEdit || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    if (file) takeFile(file).catch(onError);
    else if (text) take({ content: text }, text);
  }

  async function takeExample(name: string): Promise<void> {
    const text = JSON.parse(await loadPart("examples"))[name];
    take({ content: text, name }, text);
  }

  box.addEventListener("beforeinput", () => {
    const replacesAll = box.selectionEnd - box.selectionStart === box.value.length;
    if (replacesAll) name = undefined;
  });
  box.addEventListener("input", () => {
    box.placeholder = PROMPT;
    clearTimeout(typing);
    typing = setTimeout(() => onInput({ content: box.value, name }), TYPING_PAUSE);
  });
  const chooser = byId<HTMLInputElement>("file");
  byId("choose").addEventListener("click", () => chooser.click());
  chooser.addEventListener("change", () => {
    const [file] = chooser.files!;
    chooser.value = ""; // so that the same file can be chosen again
    if (file) takeFile(file).catch(onError);
  });
  for (const button of document.querySelectorAll<HTMLButtonElement>("#examples button")) {
    button.addEventListener("click", () => takeExample(button.value).catch(onError));
  }
  document.addEventListener("paste", (event) => takeTransfer(event, event.clipboardData));
  watchDrops(takeTransfer);
}

/** A sheet covers the page while a file is dragged, since the viewer's frame would swallow it. */
function watchDrops(onDrop: (event: Event, transfer: DataTransfer | null) => void): void {
  const sheet = byId("drop");
  document.addEventListener("dragover", (event) => {
    event.preventDefault();
    if (event.dataTransfer?.types.includes("Files")) sheet.hidden = false;
  });
  self.addEventListener("message", ({ data }) => {
    if (data === "dragenter") sheet.hidden = false;
  });
  for (const type of ["dragleave", "pointermove"]) {
    sheet.addEventListener(type, () => sheet.hidden = true);
  }
  document.addEventListener("drop", (event) => {
    sheet.hidden = true;
    onDrop(event, event.dataTransfer);
  });
}

/** The part of the input's line around a place, over a mark. It is empty if the box lacks that line. */
export function excerptAt({ line, column }: Place): string {
  const REACH = 30;
  const start = Math.max(0, column - 1 - REACH);
  const text = box.value.split("\n")[line - 1]?.slice(start, column + REACH);
  return text ? `${text.replaceAll("\t", " ")}\n${" ".repeat(column - 1 - start)}^` : "";
}

/** Puts the caret at a place of the input. */
export function goTo({ line, column }: Place): void {
  const above = box.value.split("\n").slice(0, line - 1);
  const offset = above.reduce((sum, text) => sum + text.length + 1, column - 1);
  box.focus();
  box.setSelectionRange(offset, offset + 1);
  box.scrollTop = (line - 3) * parseFloat(getComputedStyle(box).lineHeight);
}
