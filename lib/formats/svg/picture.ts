/** An SVG document, with what a browser would work out: styles, coordinates and outlines. */
import { characterEntitiesHtml4 } from "character-entities-html4";
import { errorAt } from "../../model/errors.ts";
import type { Ink } from "../../model/ink.ts";
import { checkLimit } from "../../model/limits.ts";
import type { Box } from "../../model/scene.ts";
import { parseXml } from "../../xml/parse.ts";
import { elementsOf, textOf, type XmlElement } from "../../xml/tree.ts";
import { Styles } from "./css/styles.ts";
import { boxAround, union } from "./geometry/boxes.ts";
import { type Frame, framesOf, lengthOf } from "./geometry/frames.ts";
import { mapped, scaleOf } from "./geometry/matrix.ts";
import { isClosed, outlineOf, SHAPES } from "./geometry/outline.ts";
import { linesOfText } from "./words.ts";

/** What these hold is drawn only where something else refers to it, or not at all. */
const UNDRAWN = /^(?:defs|marker|symbol|clipPath|mask|pattern|metadata|title|desc|style|script)$/;

/** The usual width of a character, as a share of the font's size. */
export const CHARACTER_WIDTH = 0.55;

export class Picture {
  readonly root: XmlElement;
  readonly styles: Styles;
  /** The elements that are drawn, in order, without the insides of texts. */
  readonly drawn: XmlElement[];
  readonly byId = new Map<string, XmlElement>();
  frameOf: (element: XmlElement) => Frame;
  private readonly outlines = new Map<XmlElement, number[][]>();
  private segments = 0;

  constructor(readonly text: string) {
    // A browser's serializer writes HTML's entities, such as `&nbsp;`, into labels.
    const entities = characterEntitiesHtml4;
    this.root = parseXml(
      text,
      (name) => Object.hasOwn(entities, name) ? entities[name] : undefined,
    );
    if (this.root.local !== "svg") {
      throw errorAt(text, this.root.start, `expected <svg>, not <${this.root.name}>`);
    }
    const elements = elementsOf(this.root);
    for (const element of elements) {
      const { id } = element.attributes;
      if (id !== undefined && !this.byId.has(id)) this.byId.set(id, element);
    }
    this.styles = new Styles(elements.filter(({ local }) => local === "style"));
    this.drawn = drawnIn([this.root]);
    this.frameOf = framesOf(this.styles, 1);
  }

  /** Measures everything from now on with `zoom` units to one of the root's. */
  setZoom(zoom: number): void {
    this.frameOf = framesOf(this.styles, zoom);
    this.outlines.clear();
    this.segments = 0;
  }

  outline(element: XmlElement): number[][] {
    let lines = this.outlines.get(element);
    if (lines) return lines;
    this.outlines.set(element, lines = outlineOf(element, this.frameOf(element)));
    for (const line of lines) this.segments += line.length / 2 - 1;
    checkLimit("line segments", this.segments);
    return lines;
  }

  /** The box around all that these elements draw. That of a `text` is an estimate. */
  box(elements: readonly XmlElement[]): Box | undefined {
    return union(
      drawnIn(elements).map((element) => {
        if (element.local === "text") return this.textBox(element);
        const hasBox = isShape(element) || isText(element) || element.local === "image";
        return hasBox ? boxAround(this.outline(element)) : undefined;
      }),
    );
  }

  /** How many of the picture's units one of an element's own is. */
  scale(element: XmlElement): number {
    return scaleOf(this.frameOf(element).matrix);
  }

  fontSize(element: XmlElement | undefined): number {
    if (!element) return 16;
    const own = this.styles.own(element, "font-size")?.value ?? "100%";
    const share = /\dem$/.test(own) ? `${100 * parseFloat(own)}%` : own;
    return lengthOf(share, share.endsWith("%") ? this.fontSize(element.parent) : 0) ?? 16;
  }

  /** What a shape is filled with. A straight line encloses nothing. */
  fill(element: XmlElement): Ink | undefined {
    const ink = this.styles.ink(element, "fill");
    return ink && this.outline(element).some((line) => line.length > 4) ? ink : undefined;
  }

  /** Whether an element is an open, stroked and unfilled path or line, which can be seen. */
  isOpenStroke(element: XmlElement): boolean {
    return /^(?:path|line|polyline)$/.test(element.local) &&
      this.styles.ink(element, "stroke") !== undefined && !this.fill(element) &&
      this.outline(element).some((line) => !isClosed(line)) && !this.styles.isHidden(element);
  }

  private textBox(text: XmlElement): Box | undefined {
    if (!textOf(text).trim()) return undefined;
    const lines = linesOfText(text);
    const size = this.fontSize(text);
    const width = CHARACTER_WIDTH * size * lines.reduce((most, l) => Math.max(most, l.length), 0);
    const at = (name: string): number =>
      parseFloat(text.attributes[name] ?? text.children[0]?.attributes[name] ?? "") || 0;
    const anchor = ["middle", "end"].indexOf(this.styles.value(text, "text-anchor") ?? "") + 1;
    const x0 = at("x") - width * anchor / 2, x1 = x0 + width;
    const y0 = at("y") - 0.8 * size, y1 = y0 + size * lines.length;
    return boxAround([mapped(this.frameOf(text).matrix, [x0, y0, x1, y0, x1, y1, x0, y1])]);
  }
}

export function isShape({ local }: XmlElement): boolean {
  return SHAPES.has(local);
}

export function isText({ local }: XmlElement): boolean {
  return local === "text" || local === "foreignObject";
}

/** These elements and those inside them, as far as they are drawn, without the insides of texts. */
export function drawnIn(elements: readonly XmlElement[]): XmlElement[] {
  const found: XmlElement[] = [];
  function visit(element: XmlElement): void {
    if (UNDRAWN.test(element.local)) return;
    found.push(element);
    if (!isText(element)) element.children.forEach(visit);
  }
  elements.forEach(visit);
  return found;
}
