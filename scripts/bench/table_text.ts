// A table as text: for a terminal, and as Markdown, CSV and LaTeX.
import type { Row } from "../../lib/plots/bench_marks.ts";
import { type Claim, gapNotes, type Table } from "./table.ts";

/** The headings and then the rows, escaped, with each column padded to one width. */
function grid({ columns, rows }: Table, escape = (text: string): string => text): string[][] {
  const cells = columns.map(({ heading, text, words }) => {
    const shown = rows.map((row) => text(row) ?? "–");
    const texts = [heading, ...shown].map(escape);
    const width = Math.max(3, ...texts.map(({ length }) => length));
    return texts.map((text) => words ? text.padEnd(width) : text.padStart(width));
  });
  return cells[0].map((_, line) => cells.map((column) => column[line]));
}

function verdictLine({ claim, verdict }: Claim): string {
  return `${claim}: ${verdict}.`;
}

/** The paragraphs after a table: the rows that it lacks, its own notes, and its claims. */
function allNotes(table: Table): string[] {
  const claims = (table.claims ?? []).map((claim) => `${verdictLine(claim)} ${claim.evidence}`);
  return [...gapNotes(table), ...table.notes, ...claims];
}

/** Breaks a paragraph into lines. */
function wrapped(paragraph: string, width = 100): string {
  const lines: string[] = [];
  for (const word of paragraph.split(" ")) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + 1 + word.length <= width) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines.join("\n");
}

/** A heading is split at its comma, to keep the table narrow. */
function terminalGrid(table: Table): string {
  const tiers = table.columns.map(({ heading }) => heading.split(", "));
  const upper = tiers.map((tier) => tier.slice(0, -1).join(", "));
  const aligned = (text: string, width: number, at: number): string =>
    table.columns[at].words ? text.padEnd(width) : text.padStart(width);
  const columns = table.columns.map((column, at) => ({
    ...column,
    heading: aligned(tiers[at].at(-1)!, upper[at].length, at),
  }));
  const [headings, ...body] = grid({ ...table, columns });
  const above = headings.map(({ length }, at) => aligned(upper[at], length, at));
  const rule = headings.map(({ length }) => "─".repeat(length));
  const lines = [above, headings, rule, ...body].map((cells) => cells.join("  ").trimEnd());
  return lines.filter(Boolean).join("\n");
}

export function toTerminal(table: Table): string {
  const parts = [
    table.title,
    ...(table.intro ?? []).map((paragraph) => wrapped(paragraph)),
    ...table.rows.length ? [terminalGrid(table)] : [],
    ...allNotes(table).map((paragraph) => wrapped(paragraph)),
  ];
  return `${parts.join("\n\n")}\n`;
}

/** Keeps plain text plain in Markdown. What stands between backticks stays code. */
export function escapeMarkdown(text: string): string {
  return text.replace(
    /`[^`|]+`|[\\|*`<[]|(?<![^\W_])_/g,
    (mark) => mark.length > 1 ? mark : `\\${mark}`,
  );
}

function markdownGrid(table: Table): string {
  const [headings, ...body] = grid(table, escapeMarkdown);
  const rule = headings.map(({ length }, at) =>
    "-".repeat(length - 1) + (table.columns[at].words ? "-" : ":")
  );
  return [headings, rule, ...body].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export function toMarkdown(table: Table): string {
  const claims = (table.claims ?? []).map((claim) =>
    `**${escapeMarkdown(verdictLine(claim))}** ${escapeMarkdown(claim.evidence)}`
  );
  const parts = [
    ...(table.intro ?? []).map(escapeMarkdown),
    ...table.rows.length ? [markdownGrid(table)] : [],
    ...[...gapNotes(table), ...table.notes].map(escapeMarkdown),
    ...claims,
  ];
  return `${parts.join("\n\n")}\n`;
}

/** Every field of every row, unformatted, under its name in the JSON. */
export function toCsv({ rows }: Table): string {
  const keys = [...new Set(rows.flatMap(Object.keys))];
  const quoted = (value: Row[string]): string => {
    const text = String(value ?? "");
    return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const lines = [keys, ...rows.map((row) => keys.map((key) => row[key]))];
  return lines.map((cells) => `${cells.map(quoted).join(",")}\n`).join("");
}

const LATEX: Record<string, string> = {
  "|V|": "$|V|$",
  "|E|": "$|E|$",
  "|E_c|": "$|E_c|$",
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "|": "\\textbar{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "–": "--",
  "ε": "$\\epsilon$",
  "ω": "$\\omega$",
  "µ": "$\\mu$",
  "≥": "$\\geq$",
  "×": "$\\times$",
  "²": "$^2$",
  "³": "$^3$",
};

/** A `table` that needs no package. The notes follow as comments. */
export function toLatex(table: Table): string {
  const escape = (text: string): string =>
    text.replace(/\|(?:V|E|E_c)\||[\\~^|<>–εωµ≥×²³&%$#_{}]/g, (mark) => LATEX[mark] ?? `\\${mark}`);
  const stacked = table.columns.map(({ heading }) =>
    `\\shortstack{${heading.split(", ").map(escape).join("\\\\")}}`
  );
  const line = (cells: string[]): string => `${cells.join(" & ")} \\\\`;
  return [
    "\\begin{table}",
    `\\caption{${escape(table.title)}}`,
    "\\centering\\footnotesize",
    `\\begin{tabular}{${table.columns.map(({ words }) => words ? "l" : "r").join("")}}`,
    "\\hline",
    line(stacked),
    "\\hline",
    ...grid(table, escape).slice(1).map(line),
    "\\hline",
    "\\end{tabular}",
    "\\end{table}",
    ...allNotes(table).map((note) => `% ${note.replaceAll("\n", " ")}`),
    "",
  ].join("\n");
}
