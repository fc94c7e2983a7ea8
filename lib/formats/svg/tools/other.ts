/** Any other SVG, such as d3's or matplotlib's: its open, stroked and unfilled shapes are edges. */
import { closest, type XmlElement } from "../../../xml/tree.ts";
import type { Diagram } from "../diagram.ts";
import { isShape, type Picture } from "../picture.ts";
import { edgesOfStrokes } from "./strokes.ts";

export function other(picture: Picture): Diagram {
  const isMatplotlib = picture.byId.has("figure_1") && picture.byId.has("axes_1");
  const edges = edgesOfStrokes(
    picture,
    (shape) => picture.isOpenStroke(shape) && !(isMatplotlib && isFurniture(shape)),
  );
  const taken = new Set(edges.flatMap(({ lines, heads }) => [...lines, ...heads]));
  const nodes = picture.drawn.filter((shape) =>
    isShape(shape) && !taken.has(shape) && !picture.isOpenStroke(shape) &&
    (picture.fill(shape) || picture.styles.ink(shape, "stroke"))
  );
  return { edges, nodes: nodes.map((shape) => ({ elements: [shape] })) };
}

/** matplotlib's axes, grid, legend and frame. The frame's sides are patches with square ends. */
function isFurniture(shape: XmlElement): boolean {
  const isSide = /^patch_/.test(shape.parent?.attributes.id ?? "") &&
    /linecap:\s*square/.test(shape.attributes.style ?? "");
  const isAxis = ({ attributes }: XmlElement): boolean =>
    /^(?:matplotlib\.axis|legend)_/.test(attributes.id ?? "");
  return isSide || closest(shape, isAxis) !== undefined;
}
