/** Whether a text is an edge list, and what parts its columns. */
import type { ClarifyOptions } from "../../model/options/all.ts";
import { afterComments, extensionOf, startsAsDot } from "../starts.ts";
import { namedEnds } from "./header.ts";
import { type Delimiter, firstRows, isNumber, type Row } from "./rows.ts";

const EXTENSIONS = ["csv", "tsv", "tab", "edges", "edgelist", "el", "ncol"];

/** Where two suit, the earlier one wins: a name or a number may well have a comma in it. */
const DELIMITERS: Delimiter[] = ["\t", ";", ",", "|"];

/** NetworkX's attributes, which end a line. */
const DICTIONARY = /[ \t,;]\{(?:'.{0,1000})?\}[ \t]*$/gm;

/** What is common in DOT, whole or broken, and rare in a table. */
const DOT_MARKS =
  /^\s*(?:strict|graph|digraph|subgraph)(?: |$)|\{\s*$|^\s*\}|\[\s*\w+\s*=|\{.*(?:--|->)|^[^,;\t\r\n]*(?:->| -- )/im;

/** Whether a file's name says that it is a table, and its text does not plainly say otherwise. */
export function isNamedTable(text: string, name: string | undefined): boolean {
  return EXTENSIONS.includes(extensionOf(name)) && !startsAsDot(text) &&
    !/^\s*(?:\{|\[\s*\{|<(?:\?xml|svg|graphml|gexf)|%%?MatrixMarket)/i.test(text) &&
    !text.slice(0, 300).includes("\0");
}

export function isEdgeList(text: string, { name, columns }: ClarifyOptions): boolean {
  if (startsAsDot(text)) return false;
  const extension = extensionOf(name);
  if (columns !== undefined || EXTENSIONS.includes(extension)) return true;
  if (extension === "gv" || extension === "dot") return false;

  const start = afterComments(text);
  const head = text.slice(start, start + 2 ** 16);
  const delimiter = delimiterOf(head);
  const rows = firstRows(head, delimiter);
  if (rows.some(({ cells }) => cells.length < 9 && namedEnds(cells)) && delimiter !== " ") {
    return !/\{\s*$/m.test(head.slice(0, 200));
  }
  if (DOT_MARKS.test(head.slice(0, 2000).replace(DICTIONARY, ""))) return false;
  const alike = delimiter === " " ? mostOfOneWidth(rows) : rows.filter(hasTwoCells).length;
  return alike >= 2 && alike > rows.length / 2;
}

export function delimiterOf(text: string): Delimiter {
  const declared = /^"?sep=([\t;,|])"?\s/.exec(text)?.[1];
  if (declared) return declared as Delimiter;
  const start = afterComments(text);
  const head = text.slice(start, start + 2 ** 16).replace(DICTIONARY, "");
  const samples = DELIMITERS.map((delimiter) => ({ delimiter, rows: firstRows(head, delimiter) }));
  const headed = samples.find(({ rows }) => rows.some(({ cells }) => namedEnds(cells)));
  if (headed) return headed.delimiter;

  const spaced = firstRows(head, " ");
  const isWeighted = ({ cells }: Row): boolean => cells.length === 3 && isNumber(cells[2]);
  if (!/[\t;|]|,\s/.test(head) && spaced.every(isWeighted)) return " ";
  const shares = samples.map(({ rows }) => rows.filter(hasTwoCells).length / (rows.length || 1));
  const best = Math.max(...shares);
  if (best <= 0.5) return " ";
  const delimiter = DELIMITERS[shares.indexOf(best)];
  // Tabs that only line the columns up are mixed with spaces, or come in runs.
  const isAligned = delimiter === "\t" && spaced.every(({ cells }) => cells.length === 2);
  return isAligned ? " " : delimiter;
}

function hasTwoCells({ cells }: Row): boolean {
  return cells.filter(Boolean).length >= 2;
}

/** The greatest number of rows that have as many cells as each other, without their weights. */
function mostOfOneWidth(rows: Row[]): number {
  const widths = rows.filter(hasTwoCells).map(({ cells }) =>
    cells.slice(2).filter((cell) => !isNumber(cell) && !cell.startsWith("{")).length
  );
  return Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length));
}
