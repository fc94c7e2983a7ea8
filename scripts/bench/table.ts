// One table of results, written for a terminal, Markdown, CSV and LaTeX.
import type { Row } from "../../lib/plots/bench_marks.ts";

export interface Column {
  heading: string;
  /** Undefined shows as a dash. */
  text(row: Row): string | undefined;
  /** Words stand to the left, figures to the right. */
  words?: boolean;
}

export interface Table {
  title: string;
  /** Paragraphs of plain text before the table: what was measured, and what the columns mean. */
  intro?: string[];
  columns: Column[];
  /** A row whose `missing` is set has no measurements; that field says why. */
  rows: Row[];
  /** Paragraphs of plain text after the table: what its figures show. */
  notes: string[];
  claims?: Claim[];
}

/** One of the paper's claims, judged on the rows. */
export interface Claim {
  claim: string;
  reproduced: boolean;
  /** The test, and the figures that it was put to. */
  evidence: string;
}

export function verdictOn({ reproduced }: Claim): string {
  return reproduced ? "reproduced" : "not reproduced";
}

/** A number with thousands marked and a fixed number of decimals. */
export function fixed(value: number, digits = 0): string {
  const places = { minimumFractionDigits: digits, maximumFractionDigits: digits };
  return value.toLocaleString("en-US", places);
}

export function wordColumn(heading: string, key: string): Column {
  return { heading, text: (row) => row[key]?.toString(), words: true };
}

export function numberColumn(heading: string, key: string, digits = 0): Column {
  return patternColumn(heading, `{${key}}`, digits);
}

/** A column of several figures, such as `{seconds} ({collisionSeconds})`. */
export function patternColumn(heading: string, pattern: string, digits = 0): Column {
  const field = /\{(\w+)\}/g, keys = [...pattern.matchAll(field)].map(([, key]) => key);
  const text = (row: Row): string | undefined =>
    keys.every((key) => typeof row[key] === "number")
      ? pattern.replace(field, (_, key) => fixed(row[key] as number, digits))
      : undefined;
  return { heading, text };
}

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

/** A note for each row that could not be measured, the table's own notes, and its claims. */
export function allNotes({ columns, rows, notes, claims = [] }: Table): string[] {
  const gaps = rows.filter((row) => row.missing)
    .map((row) => `${columns[0].text(row)} was not measured: ${row.missing}.`);
  const verdicts = claims.map((claim) => `${claim.claim}: ${verdictOn(claim)}. ${claim.evidence}`);
  return [...new Set(gaps), ...notes, ...verdicts];
}

/** Breaks a note into the lines of one list item. */
function bullet(note: string, width = 100): string {
  const lines = ["-"];
  for (const word of note.split(" ")) {
    if (lines.at(-1)!.length + 1 + word.length > width) lines.push(" ");
    lines[lines.length - 1] += ` ${word}`;
  }
  return lines.join("\n");
}

export function toTerminal(table: Table): string {
  const parts = [table.title];
  if (table.rows.length) {
    // A heading is split at its comma, to keep the table narrow.
    const tiers = table.columns.map(({ heading }) => heading.split(", "));
    const upper = tiers.map((tier) => tier.length > 1 ? tier[0] : "");
    const columns = table.columns.map((column, at) => {
      const lower = tiers[at].at(-1)!, width = upper[at].length;
      return { ...column, heading: column.words ? lower.padEnd(width) : lower.padStart(width) };
    });
    const [headings, ...body] = grid({ ...table, columns });
    const above = headings.map(({ length }, at) =>
      columns[at].words ? upper[at].padEnd(length) : upper[at].padStart(length)
    );
    const rule = headings.map(({ length }) => "─".repeat(length));
    const lines = [above, headings, rule, ...body].map((cells) => cells.join("  ").trimEnd());
    parts.push(lines.filter(Boolean).join("\n"));
  }
  return `${[...parts, allNotes(table).map((note) => bullet(note)).join("\n")].join("\n\n")}\n`;
}

export function toMarkdown(table: Table): string {
  const escape = (text: string): string => text.replace(/[\\|*`<[]|(?<![^\W_])_/g, "\\$&");
  const notes = allNotes(table).map((note) => `${bullet(escape(note))}\n`).join("");
  if (!table.rows.length) return notes;
  const [headings, ...body] = grid(table, escape);
  const rule = headings.map(({ length }, at) =>
    "-".repeat(length - 1) + (table.columns[at].words ? "-" : ":")
  );
  const lines = [headings, rule, ...body].map((cells) => `| ${cells.join(" | ")} |\n`);
  return `${lines.join("")}\n${notes}`;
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
