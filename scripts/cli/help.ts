/** The text of `--help`, made from the table of formats and the declarations of the options. */
import { FORMATS } from "../../lib/formats/table.ts";
import { OPTION_GROUPS } from "../../lib/model/options/all.ts";
import type { Declaration } from "../../lib/model/options/declare.ts";
import { COMMAND_OPTIONS, LETTERS } from "./command_options.ts";
import { flagName } from "./flags.ts";

const OPENING = `Usage: clarify [FILE...] [OPTIONS]

Colours the edges of a drawing, or the regions of a map, so that whatever the eye
could confuse looks far apart. It reads stdin if no file is named. A graph with no
positions is laid out.

Examples:
  clarify drawing.gv -o clear.png
  sfdp graph.gv | clarify | neato -n2 -Tpdf > clear.pdf
  clarify calls.gv --by source --vision all -o calls.html
  clarify drawing.gv --exact --color-scheme '#0072b2,#e69f00,#009e73' -o clear.gv
  clarify states.geojson -o states.svg`;

const CLOSING = "As in edgepaint, an option takes one dash or two, _ or -, and = or a space.";

/** Descriptions start in this column, and lines end before the other. */
const INDENT = 26, WIDTH = 84;

export function helpText(): string {
  const formats = FORMATS.map(({ name, extensions = [], help }) =>
    entry([name, ...extensions].join(", "), help)
  );
  const groups = Object.entries({ General: COMMAND_OPTIONS, ...OPTION_GROUPS })
    .map(([heading, group]) => section(heading, optionEntries(group)));
  return `${[OPENING, section("Formats", formats), ...groups, CLOSING].join("\n\n")}\n`;
}

function section(heading: string, entries: string[]): string {
  return [`${heading}:`, ...entries].join("\n");
}

function optionEntries(group: Record<string, Declaration>): string[] {
  return Object.entries(group).flatMap(([option, { value, help }]) => {
    if (!help) return [];
    const letters = Object.keys(LETTERS).filter((letter) => LETTERS[letter] === option);
    const spellings = [...letters.map((letter) => `-${letter}`), flagName(option)].join(", ");
    return entry(value ? `${spellings} ${value}` : spellings, help);
  });
}

/** A term, and beside it a description that is wrapped in its column. */
function entry(term: string, description: string): string {
  const lines = [`  ${term} `.padEnd(INDENT - 1)];
  for (const word of description.split(" ")) {
    if (lines.at(-1)!.length + word.length >= WIDTH) lines.push(" ".repeat(INDENT - 1));
    lines[lines.length - 1] += ` ${word}`;
  }
  return lines.join("\n");
}
