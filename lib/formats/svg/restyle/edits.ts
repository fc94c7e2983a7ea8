/** Changes to a picture's text, gathered so that each attribute is written once. */
import { setAttribute, type Splice, spliced } from "../../../xml/splice.ts";
import type { Span, XmlElement } from "../../../xml/tree.ts";
import { withDeclaration } from "../css/declarations.ts";
import type { Picture } from "../picture.ts";

export class Edits {
  private readonly attributes = new Map<XmlElement, Map<string, string>>();
  private readonly splices: Splice[] = [];

  constructor(readonly picture: Picture) {}

  setAttribute(element: XmlElement, name: string, value: string): void {
    if (!this.attributes.has(element)) this.attributes.set(element, new Map());
    this.attributes.get(element)!.set(name, value);
  }

  /** Sets a property in the plainest way that wins: as an attribute, unless CSS sets it. */
  setProperty(element: XmlElement, name: string, value: string): void {
    const { styles } = this.picture;
    const shorthand = name.startsWith("marker-") ? styles.own(element, "marker") : undefined;
    const own = styles.own(element, name) ?? shorthand;
    const isCss = own !== undefined && own.origin !== "attribute";
    if (isCss) this.setStyle(element, name, value);
    if (!isCss || name in element.attributes) this.setAttribute(element, name, value);
  }

  /** Sets a property in the `style` attribute. */
  setStyle(element: XmlElement, name: string, value: string): void {
    const important = this.picture.styles.own(element, name)?.important ?? false;
    const style = withDeclaration(this.attribute(element, "style"), { name, value, important });
    this.setAttribute(element, "style", style);
  }

  addClass(element: XmlElement, name: string): void {
    this.setAttribute(element, "class", `${this.attribute(element, "class")} ${name}`.trimStart());
  }

  splice(splice: Splice): void {
    this.splices.push(splice);
  }

  /** The changed text, or only the part of it that is `within` a span. */
  text(within?: Span): string {
    const { text } = this.picture;
    const settings = [...this.attributes].flatMap(([element, values]) =>
      [...values].map(([name, value]) => setAttribute(text, element, name, value))
    );
    return spliced(text, [...settings, ...this.splices], within);
  }

  private attribute(element: XmlElement, name: string): string {
    return this.attributes.get(element)?.get(name) ?? element.attributes[name] ?? "";
  }
}
