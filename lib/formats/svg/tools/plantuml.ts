/**
 * PlantUML draws an edge as a path, then its arrowheads, then its labels. New versions put these in a
 * group. Old ones have no groups, but write a comment such as `link a to b` before each thing.
 */
import type { XmlElement } from "../../../xml/tree.ts";
import type { Diagram, DiagramEdge } from "../diagram.ts";
import { drawnIn, isShape, isText, type Picture } from "../picture.ts";

interface Part {
  /** Such as `link`, `entity` or `cluster`. */
  kind: string;
  elements: XmlElement[];
}

export function plantuml(picture: Picture): Diagram | undefined {
  const { root, text } = picture;
  const isPlantuml = "data-diagram-type" in root.attributes ||
    /<\?plantuml|<!--(?:MD5=\[|SRC=\[|link \S+ to )|PlantUML version|<g id="link_/.test(text);
  if (!isPlantuml) return undefined;
  const grouped = picture.drawn.flatMap(groupPart);
  const parts = grouped.length ? grouped : root.children.flatMap((g) => commentedParts(text, g));
  return {
    edges: parts.filter(({ kind }) => kind === "link").map(edgeOf),
    nodes: parts.filter(({ kind }) => kind !== "link")
      .map(({ kind, elements }) => ({ elements, isCluster: kind === "cluster" })),
  };
}

function groupPart(element: XmlElement): Part[] {
  const { class: name = "", id = "" } = element.attributes;
  const kind = /^(?:link|cluster|(?:start_|end_)?entity)$/.exec(name)?.[0] ??
    /^(link|cluster|elem)_/.exec(id)?.[1];
  return kind && element.local === "g" ? [{ kind, elements: [element] }] : [];
}

function commentedParts(text: string, group: XmlElement): Part[] {
  const parts: Part[] = [];
  let after = group.start;
  for (const element of group.children) {
    const comments = text.slice(after, element.start).split("<!--").slice(1);
    const kind = /^(?:MD5=\[\w*\]\s*)?(?:reverse )?(\w+) /.exec(comments.at(-1) ?? "")?.[1];
    if (kind) parts.push({ kind, elements: [] });
    parts.at(-1)?.elements.push(element);
    after = element.end;
  }
  return parts;
}

function edgeOf({ elements }: Part): DiagramEdge {
  const parts = drawnIn(elements);
  const line = parts.find(({ local }) => local === "path");
  // After the first label come a note on the link, or the diagram's legend.
  const firstLabel = parts.findIndex(isText);
  const heads = parts.slice(0, firstLabel < 0 ? undefined : firstLabel)
    .filter((part) => isShape(part) && part !== line);
  return {
    id: line?.attributes.id,
    lines: line ? [line] : [],
    heads,
    labels: parts.filter(isText),
  };
}
