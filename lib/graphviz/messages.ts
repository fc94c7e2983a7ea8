/** Graphviz's messages, as they are passed on to the user. */
import { shown } from "../model/errors.ts";

/** These are about things that Clarify makes up for, or that another message says better. */
const NEEDLESS = new RegExp(
  [
    "not built with triangulation",
    "no hard-coded metrics",
    "no value for width of",
    "while opening",
    "was not found as a file",
    "^\\s*$",
  ].join("|"),
);

const MISSING_IMAGE = /^No or improper (?:image|shapefile|image file)="(.*?)"/;

/** The lines that go on from the message before them. */
const SEQUEL = /^(?:\.\.\. |in label of | +Edge )/;

/** One whole message for each trouble. */
export function readable(lines: readonly string[]): string[] {
  const messages: string[] = [];
  let takesSequel = false;
  for (const line of lines) {
    if (NEEDLESS.test(line)) continue;
    const image = MISSING_IMAGE.exec(line);
    // Graphviz counts the lines of a label, or of a text that the user never saw.
    const text = line.replace(/ (?:in|near) line \d+(?: of input)?/, "").replace(/\s+/g, " ")
      .trim();
    if (SEQUEL.test(line)) {
      if (takesSequel) {
        messages[messages.length - 1] += text.startsWith("Edge") ? ` (${text})` : ` ${text}`;
      }
    } else {
      messages.push(image ? imageWarning(image[1]) : `Graphviz: ${text}`);
      takesSequel = !image;
    }
  }
  return messages;
}

function imageWarning(file: string): string {
  return `the image ${shown(file)} is left out, as the built-in Graphviz reads no files; ` +
    "to keep it, use an installed one: dot FILE | clarify | neato -n2 -Tsvg";
}
