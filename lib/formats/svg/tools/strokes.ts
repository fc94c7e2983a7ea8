/** Edges made from bare strokes, for pictures that do not say which shapes belong together. */
import type { XmlElement } from "../../../xml/tree.ts";
import type { DiagramEdge } from "../diagram.ts";
import { endsOf, gapTo, longerSide } from "../geometry/boxes.ts";
import { isShape, type Picture } from "../picture.ts";

/** An arrowhead is at most this long, and this far from the end of a line that is 1 wide. */
const HEAD_LENGTH = 24, HEAD_GAP = 4;

/** An edge for each shape that passes a test. The arrowheads drawn right after a line go with it. */
export function edgesOfStrokes(
  picture: Picture,
  isLine: (shape: XmlElement) => boolean,
): DiagramEdge[] {
  const edges: DiagramEdge[] = [];
  let open: DiagramEdge | undefined;
  for (const shape of picture.drawn.filter(isShape)) {
    if (open && isHeadOf(picture, shape, open.lines[0])) {
      open.heads.push(shape);
    } else if (isLine(shape)) {
      edges.push(open = { id: shape.attributes.id, lines: [shape], heads: [], labels: [] });
    } else if (!picture.styles.isHidden(shape)) {
      open = undefined;
    }
  }
  return edges;
}

/** A head is small, has the line's colour, lies at one of its ends, and is not a mere stroke. */
function isHeadOf(picture: Picture, shape: XmlElement, line: XmlElement): boolean {
  const { styles } = picture;
  const outline = picture.outline(shape);
  const isStraight = outline.length === 1 && outline[0].length === 4;
  if (/^(?:circle|rect)$/.test(shape.local) || isStraight || outline.length === 0) return false;
  const ink = styles.ink(shape, "stroke") ?? picture.fill(shape);
  if (ink?.hex !== styles.ink(line, "stroke")?.hex) return false;

  const box = picture.box([shape])!;
  const width = styles.penWidth(line) * picture.scale(line);
  const ends = endsOf(picture.outline(line));
  return longerSide(box) <= HEAD_LENGTH + 3 * width &&
    ends.some(([x, y]) => gapTo(box, x, y) <= HEAD_GAP + width);
}
