/** Tables of a graph that are not lists of its edges, and would be misread as one. */
import { OptionError } from "../../model/errors.ts";
import { plainName } from "./header.ts";
import { isNumber, type Row } from "./rows.ts";

/** `rows` start with the header, if there is one. */
export function refuseOtherTables(rows: Row[]): void {
  const advice = adviceOn(rows.map(({ cells }) => cells));
  if (!advice) return;
  throw new OptionError((spell) =>
    `it looks like ${advice}. If each row is an edge after all, give ${spell("columns")} 1,2`
  );
}

function adviceOn(rows: string[][]): string | undefined {
  if (isNamedMatrix(rows) || isBareMatrix(rows)) {
    return "an adjacency matrix: save it as a list of edges, or in Matrix Market's format";
  }
  const [first, second] = (rows[0] ?? []).map(plainName);
  if (first === "id" && (second === "label" || second === "name")) {
    return "a table of nodes: give the table of edges";
  }
}

/** The same names stand along its top and down its side, with numbers or marks between. */
function isNamedMatrix([top, ...rows]: string[][]): boolean {
  if (rows.length < 2) return false;
  const names = top.slice(-rows.length);
  const hasCorner = top.length === rows.length + 1;
  // Without a corner, or with a name in it, a short list of edges could look the same by chance.
  if (rows.length < 4 && !(hasCorner && top[0] === "")) return false;
  const isRow = ([name, ...cells]: string[], at: number): boolean =>
    name === names[at] && cells.every((cell) => isNumber(cell) || /^[-x]?$/i.test(cell));
  return top.length <= rows.length + 1 && rows.every(isRow);
}

function isBareMatrix(rows: string[][]): boolean {
  const isRow = (cells: string[]): boolean =>
    cells.length === rows.length && cells.every((cell) => /^[01](?:\.0*)?$/.test(cell));
  return rows.length > 2 && rows.every(isRow);
}
