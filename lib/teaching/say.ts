/** Prose that a cell computes, so that its figures stay true when a student changes the set-up. */

export interface Said {
  text: string;
}

/**
 * Shows Markdown as a cell's result. Indentation is dropped, so the text may follow the code's.
 * @example
 * ```ts
 * import { strictEqual } from "node:assert";
 * strictEqual(say("It took\n    3 steps.").text, "It took\n3 steps.");
 * ```
 */
export function say(markdown: string): Said {
  const text = markdown.replace(/^ +/gm, "").trim();
  return Object.defineProperty({ text }, Symbol.for("Jupyter.display"), {
    value: () => ({ "text/markdown": text }),
  });
}
