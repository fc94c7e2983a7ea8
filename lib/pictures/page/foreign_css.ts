/** Another tool's CSS, rewritten so that it can fetch nothing. */
import { compile, type Element as CssNode } from "stylis";

/** Whether some CSS names a resource that is neither in the picture itself nor a `data:` address. */
export function mayFetch(css: string): boolean {
  return /url\((?!\s*["']?(?:#|data:))|(?:src|image|image-set)\(|@import/i.test(unescaped(css));
}

/** CSS can spell `url` as `\75rl`. Only ASCII letters matter here. */
function unescaped(css: string): string {
  return css.replace(
    /\\(?:([\da-f]{1,6})(?:\r\n|\s)?|([^]))/gi,
    (_, hex, itself) => itself ?? String.fromCharCode(Math.min(0xfffd, parseInt(hex, 16))),
  );
}

/** The declarations of a `style` attribute, but for those that may fetch. */
export function inertDeclarations(style: string): string {
  if (!mayFetch(style)) return style;
  return written(compile(`${style};`).filter(({ type }) => type === "decl"));
}

/**
 * A style sheet without what may fetch, with its `@font-face` rules apart from the rest. Both can stand
 * in a `<style>` of HTML or of SVG. `:root` becomes `rootSelector`.
 */
export function inertSheet(css: string, rootSelector: string): { rules: string; fonts: string } {
  const nodes = compile(css);
  const isFont = ({ type }: CssNode): boolean => type.toLowerCase() === "@font-face";
  const rules = written(nodes.filter((node) => !isFont(node)));
  return {
    rules: withoutMarkup(rules.replace(/:root\b/g, rootSelector)),
    fonts: withoutMarkup(written(nodes.filter(isFont))),
  };
}

function written(nodes: CssNode[]): string {
  return nodes.map(({ type, value, props, children }) => {
    const text = type === "rule" ? (props as string[]).join(",") : value;
    if (type === "comm" || mayFetch(text)) return "";
    if (typeof children === "string") return text;
    return children.length > 0 ? `${text}{${written(children)}}` : "";
  }).join("");
}

function withoutMarkup(css: string): string {
  return css.replaceAll("<", "\\3c ").replaceAll("&", "\\26 ");
}
