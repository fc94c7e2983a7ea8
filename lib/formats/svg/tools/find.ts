/** Finds the diagram in a picture. A new tool is a file in this folder and a name in the list. */
import { shown } from "../../../model/errors.ts";
import { checkLimit } from "../../../model/limits.ts";
import type { ClarifyOptions } from "../../../model/options/all.ts";
import { counted, listed } from "../../../model/words.ts";
import type { Diagram, Habits } from "../diagram.ts";
import type { Picture } from "../picture.ts";
import { d2 } from "./d2.ts";
import { drawio } from "./drawio.ts";
import { graphviz } from "./graphviz.ts";
import { attachLooseLabels } from "./loose_labels.ts";
import { mermaid } from "./mermaid.ts";
import { other } from "./other.ts";
import { plantuml } from "./plantuml.ts";
import { selected } from "./selected.ts";

const TOOLS: Habits[] = [d2, graphviz, plantuml, drawio, mermaid];

/** Pens outside this range show that a picture's units are nothing like pixels. */
const THINNEST = 0.1, THICKEST = 10;

/** It also sets the picture's units to those that the edges are drawn in. */
export function findDiagram(picture: Picture, { edges, onWarning }: ClarifyOptions): Diagram {
  let recognized: Diagram | undefined;
  for (const tool of TOOLS) recognized ??= tool(picture);
  let diagram = recognized ?? other(picture);
  if (useEdgeUnits(picture, diagram, !recognized) && !recognized) diagram = other(picture);
  attachLooseLabels(picture, diagram);
  if (edges !== undefined) diagram = selected(picture, edges, diagram);
  diagram.edges = diagram.edges.filter(({ lines }) => lines.length > 0);
  checkLimit("edges", diagram.edges.length);

  if (diagram.edges.length === 0) {
    const known = diagram.known ? ` (it knows those of ${diagram.known})` : "";
    const cause = edges === undefined
      ? `found no edges${known}, so nothing changes; --edges SELECTOR names them`
      : `no stroked shape matches ${shown(edges)}, so nothing changes`;
    onWarning?.(cause);
  } else if (!recognized && edges === undefined) {
    onWarning?.(
      `no known tool drew this SVG, so its open, stroked, unfilled shapes are taken as edges ` +
        `(${kindsOfLine(diagram)}); --edges SELECTOR picks others`,
    );
  }
  return diagram;
}

/** Returns whether the units changed. */
function useEdgeUnits(picture: Picture, { edges }: Diagram, isUnknown: boolean): boolean {
  const lines = edges.flatMap(({ lines }) => lines);
  if (lines.length === 0) return false;
  const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];
  let unit = median(lines.map((line) => picture.scale(line)));
  const pen = median(lines.map((line) => picture.styles.penWidth(line)));
  if (isUnknown && (pen < THINNEST || pen > THICKEST)) unit *= pen;
  if (unit === 1 || !(unit > 0 && unit < Infinity)) return false;
  picture.setZoom(1 / unit);
  return true;
}

/** Such as "12 paths and 1 line". */
function kindsOfLine({ edges }: Diagram): string {
  const counts = new Map<string, number>();
  for (const { lines: [{ local }] } of edges) counts.set(local, (counts.get(local) ?? 0) + 1);
  return listed([...counts].map(([name, count]) => counted(count, name)), "and");
}
