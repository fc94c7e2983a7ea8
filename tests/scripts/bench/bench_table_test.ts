import { deepStrictEqual, match, ok, strictEqual, throws } from "node:assert";
import { ClarifyError } from "../../../lib/model/errors.ts";
import { replaceSection } from "../../../scripts/bench/record.ts";
import { linearity, median } from "../../../scripts/bench/statistics.ts";
import * as tables from "../../../scripts/bench/table.ts";
import * as text from "../../../scripts/bench/table_text.ts";

const TABLE = {
  title: "50% of ε",
  columns: [
    tables.wordColumn("Graph", "graph"),
    tables.numberColumn("|E_c|, ours", "pairs"),
    tables.patternColumn("CPU", "{whole} ({part})", 2),
  ],
  rows: [
    { graph: 'a_b|"c",&', pairs: 11972, whole: 2.345, part: 0 },
    { graph: "extr1", whole: 1, part: null, missing: "no file" },
  ],
  notes: ["A note."],
};

Deno.test("toTerminal aligns figures under two tiers of headings, and explains a gap", () => {
  deepStrictEqual(text.toTerminal(TABLE).split("\n"), [
    "50% of ε",
    "",
    "            |E_c|",
    "Graph        ours          CPU",
    "─────────  ──────  ───────────",
    'a_b|"c",&  11,972  2.35 (0.00)',
    "extr1           –            –",
    "",
    "extr1 was not measured: no file.",
    "",
    "A note.",
    "",
  ]);
});

Deno.test("toMarkdown keeps a bar inside its cell", () => {
  const lines = text.toMarkdown(TABLE).split("\n").slice(0, 4);
  for (const line of lines) strictEqual(line.split(/(?<!\\)\|/).length, 5);
  match(lines[1], /^\| -+ \| -+: \| -+: \|$/);
});

Deno.test("toCsv writes every field unformatted, and quotes what it must", () => {
  strictEqual(
    text.toCsv(TABLE),
    'graph,pairs,whole,part,missing\n"a_b|""c"",&",11972,2.345,0,\nextr1,,1,,no file\n',
  );
});

Deno.test("toLatex escapes text and sets symbols as mathematics", () => {
  const latex = text.toLatex(TABLE);
  const parts = ["{50\\% of $\\epsilon$}", "{lrr}", "{$|E_c|$\\\\ours}", 'a\\_b\\textbar{}"c",\\&'];
  for (const part of parts) ok(latex.includes(part), part);
});

Deno.test("replaceSection changes one section, takes its text literally and needs its markers", () => {
  const page = "a\n<!-- bench x -->\nold\n<!-- end -->\nb\n<!-- bench y -->\nkept\n<!-- end -->\n";
  strictEqual(replaceSection(page, "x", "$& new\n"), page.replace("old", () => "\n$& new\n"));
  throws(() => replaceSection(page, "z", ""), ClarifyError);
});

Deno.test("median and linearity give the textbook values", () => {
  strictEqual(median([10, 2, 9]), 9);
  strictEqual(median([10, 2, 9, 1]), 5.5);
  strictEqual(linearity([1, 2, 3], [7, 5, 3]), 1);
  strictEqual(linearity([1, 2, 3], [1, 3, 2]), 0.25);
  strictEqual(linearity([1, 2, 3], [4, 4, 4]), 0);
});
