/** Reads XML, with errors that have a line and a column. */
import * as parser from "@rgrove/parse-xml";
import { ClarifyError, errorAt } from "../model/errors.ts";
import { limitMessage, LIMITS } from "../model/limits.ts";
import { entityResolver } from "./entities.ts";
import type { XmlElement } from "./tree.ts";

const NESTING = "levels of nested XML elements";

/**
 * The root element of a document. No DTD or external entity is read. `undeclared` may give the text
 * of an entity that the document uses without declaring it, such as HTML's `nbsp`.
 * @example
 * ```ts
 * import { strictEqual } from "node:assert";
 * const [child] = parseXml('<a><b c="1 &lt; 2"/></a>').children;
 * strictEqual(child.attributes.c, "1 < 2");
 * strictEqual(child.start, 3);
 * ```
 */
export function parseXml(
  text: string,
  undeclared?: (name: string) => string | undefined,
): XmlElement {
  // Space before the XML declaration is against the rules, but pasted text often has it.
  const skipped = text.length - text.trimStart().length;
  const declared = entityResolver(text);

  function convert(from: parser.XmlElement, depth: number, parent?: XmlElement): XmlElement {
    const { name, attributes } = from;
    const start = from.start + skipped;
    if (depth > LIMITS[NESTING]) throw errorAt(text, start, limitMessage(NESTING));
    const element: XmlElement = {
      name,
      local: name.slice(name.indexOf(":") + 1),
      attributes,
      parent,
      children: [],
      content: [],
      start,
      end: Math.min(from.end + skipped, text.length),
    };
    for (const node of from.children) {
      if (node instanceof parser.XmlText) element.content.push(node.text);
      if (node instanceof parser.XmlElement) {
        const child = convert(node, depth + 1, element);
        element.children.push(child);
        element.content.push(child);
      }
    }
    return element;
  }

  try {
    const { root } = parser.parseXml(text.slice(skipped), {
      includeOffsets: true,
      resolveUndefinedEntity: (reference) =>
        declared(reference) ?? undeclared?.(reference.slice(1, -1)),
    });
    return convert(root!, 1);
  } catch (error) {
    // The parser calls itself for each level, so nesting far past the limit fills the stack.
    if (error instanceof RangeError) throw new ClarifyError(limitMessage(NESTING));
    if (error instanceof parser.XmlError) throw located(error, text, skipped);
    throw error;
  }
}

function located(error: parser.XmlError, text: string, skipped: number): ClarifyError {
  // The parser counts whole characters, of which some take two places in a string.
  let offset = skipped;
  for (let count = 0; count < error.pos; count++) {
    offset += text.codePointAt(offset)! > 0xffff ? 2 : 1;
  }
  const problem = error.message.replace(/ \(line \d+, column \d+\)\n[^]*/, "");
  const worded = problem.replace(/^[A-Z](?=[a-z])/, (capital) => capital.toLowerCase());
  return errorAt(text, offset, `this is not well-formed XML: ${worded}`);
}
