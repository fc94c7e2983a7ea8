/** An edge list as a graph. */
import { parseColor } from "../../color/css.ts";
import { ClarifyError, errorAt, shown } from "../../model/errors.ts";
import { limitMessage, LIMITS } from "../../model/limits.ts";
import type { ClarifyOptions } from "../../model/options/all.ts";
import { directions, type MixedGraph } from "../plain/graph.ts";
import { type Columns, findColumns } from "./columns.ts";
import { columnNamed, WEIGHTS } from "./header.ts";
import { delimiterOf } from "./recognize.ts";
import { cellsOf, type Delimiter, isNumber, type Row, rowsOf } from "./rows.ts";

export interface EdgeList {
  graph: MixedGraph;
  /** What the table says of each edge. A weight that could be misread stays as it was written. */
  fields: { weight?: number | string; color?: string }[];
}

interface Table {
  delimiter: Delimiter;
  rows: Row[];
  /** The comments above the first row. */
  remarks: string[];
  /** The comments that look like rows. */
  suspects: string[];
}

export function readEdgeList(text: string, options: ClarifyOptions = {}): EdgeList {
  const table = readTable(text);
  const remark = table.remarks.at(-1)?.replace(/^[#%/]+\s*/, "") ?? "";
  const columns = findColumns(table.rows, cellsOf(remark, table.delimiter), options.columns);
  const { header, first, ends } = columns;

  const isHeaderAgain = ({ cells }: Row): boolean => ends.every((at) => cells[at] === header?.[at]);
  const hasEnds = ({ cells }: Row): boolean => ends.every((at) => cells[at]);
  const body = table.rows.slice(first).filter((row) => !hasEnds(row) || !isHeaderAgain(row));
  const rows = body.filter(hasEnds);
  if (rows.length === 0) throw new ClarifyError("it has no row with the two ends of an edge");

  const nodes = new Map<string, number>();
  const tails = new Int32Array(rows.length), heads = new Int32Array(rows.length);
  rows.forEach(({ cells }, edge) => {
    [tails[edge], heads[edge]] = ends.map((at) => {
      if (!nodes.has(cells[at])) nodes.set(cells[at], nodes.size);
      return nodes.get(cells[at])!;
    });
  });
  const nowhere = new Float64Array(nodes.size).fill(NaN);
  const graph = {
    ...directions(rows.map(directionIn(table, columns))),
    names: [...nodes.keys()],
    tails,
    heads,
    x: nowhere,
    y: nowhere,
  };

  const skipped = [
    ...header ? [] : table.rows.slice(0, first),
    ...body.filter((row) => !hasEnds(row)),
  ];
  const mayHaveHeader = !header && options.columns === undefined && startsApart(graph);
  for (const warning of warnings(table, skipped, mayHaveHeader ? rows[0] : undefined)) {
    options.onWarning?.(warning);
  }
  return { graph, fields: rows.map(fieldsIn(columns)) };
}

function readTable(text: string): Table {
  const delimiter = delimiterOf(text);
  const table: Table = { delimiter, rows: [], remarks: [], suspects: [] };
  const { rows, remarks, suspects } = table;
  function onComment(line: string): void {
    if (rows.length === 0 && remarks.length < 1000) remarks.push(line);
    // A hashtag is a likely name.
    const isLikeRow = rows.length > 0 && suspects.length === 0 && /^#[^\s#]/.test(line) &&
      cellsOf(line.slice(1), delimiter).length === rows.at(-1)!.cells.length;
    if (isLikeRow) suspects.push(line);
  }
  for (const row of rowsOf(text, delimiter, onComment)) {
    if (row.start === 0 && row.cells[0].startsWith("sep=")) continue;
    // The rows above the edges get some room here, and the edges are counted again later.
    if (rows.push(row) > LIMITS["edges to lay out"] + 100) {
      throw errorAt(text, row.start, limitMessage("edges to lay out"));
    }
  }
  return table;
}

/** Gephi's column `Type` decides, or else a comment of SNAP's or KONECT's, or else the header. */
function directionIn(
  { remarks }: Table,
  { header = [], directed }: Columns,
): (row: Row) => boolean {
  const said = /\b(?:(un)?directed (?:graph|network))|^% *(?:asym|(sym|bip))\b/im.exec(
    remarks.join("\n"),
  );
  const usually = said ? !said[1] && !said[2] : directed;
  const column = columnNamed(header, ["type"]) ?? -1;
  return ({ cells }) => {
    const type = cells[column]?.toLowerCase();
    return type === "directed" || (type !== "undirected" && usually);
  };
}

function fieldsIn({ header, ends }: Columns): (row: Row) => EdgeList["fields"][number] {
  const weightAt = header ? columnNamed(header, WEIGHTS) ?? -1 : Math.max(...ends) + 1;
  const colorAt = columnNamed(header ?? [], ["color", "colour"]) ?? -1;
  return ({ cells }) => {
    const [weight, color] = [weightAt, colorAt].map((at) =>
      ends.includes(at) ? "" : cells[at] ?? ""
    );
    const inDictionary = /'weight': ([^,}]+)/.exec(weight)?.[1];
    return {
      weight: weightOf(inDictionary ?? weight),
      color: color ? parseColor(color) : undefined,
    };
  };
}

function weightOf(cell: string): number | string | undefined {
  if (!isNumber(cell)) return undefined;
  // 1,234 is a little over one in some countries, and over a thousand in others.
  if (/[1-9]\d*,\d{3}$/.test(cell.slice(-30))) return cell;
  const weight = Number(cell.replace(",", "."));
  return Number.isFinite(weight) ? weight : cell;
}

/** Whether the first edge, and no other, shares no node with the rest: as a header would. */
function startsApart({ names, tails, heads }: MixedGraph): boolean {
  const degrees = new Int32Array(names.length);
  for (const ends of [tails, heads]) for (const node of ends) degrees[node]++;
  const apart = tails.filter((tail, edge) => degrees[tail] === 1 && degrees[heads[edge]] === 1);
  return tails.length > 2 && apart[0] === 0 && apart.length <= 1 + tails.length / 20 &&
    !isNumber(names[0]);
}

function* warnings(table: Table, skipped: Row[], doubtful: Row | undefined): Generator<string> {
  if (skipped.length > 0) {
    const which = skipped.length === 1
      ? "1 row lacks an end, and is left out:"
      : `${skipped.length} rows lack an end, and are left out, such as`;
    yield `${which} ${shown(skipped[0].cells)}`;
  }
  for (const line of table.suspects) {
    yield `${shown(line)} is taken as a comment: put a name that starts with # in double quotes`;
  }
  if (doubtful) {
    yield `the first row, ${shown(doubtful.cells)}, is taken as an edge: ` +
      "if it is a header, give its names to --columns";
  }
}
