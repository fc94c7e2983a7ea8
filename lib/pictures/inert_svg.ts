import { escapeMarkup } from "../text/markup.ts";

const ELEMENTS = new Set(
  ("svg g defs title path polygon polyline line rect circle ellipse text tspan textPath " +
    "linearGradient radialGradient stop clipPath marker pattern use").split(" "),
);

const ATTRIBUTE = new RegExp(
  "^(?:id|class|d|points|[cdfr]?[xy][12]?|r|width|height|viewBox|preserveAspectRatio|transform|" +
    "(?:fill|stroke|font|text|stop|clip|marker)(?:-[a-z]+)*|opacity|visibility|paint-order|" +
    "vector-effect|baseline-shift|dominant-baseline|offset|startOffset|orient|ref[XY]|xml:space|" +
    "(?:gradient|pattern|clipPath|marker)(?:Units|Transform|Width|Height))$",
);

// Comments, declarations, tags, and text. A "<" that starts none of these is text too.
const TOKEN = /<!--[^]*?-->|<[!?][^<>]*>|<(\/?)([a-zA-Z][\w:-]*)([^<>]*)>|[^<]+|</g;

/**
 * Rewrites SVG markup so that it can only draw, even inside an HTML page: no scripts, handlers,
 * links, styles or outside resources. Graphviz copies some of a DOT file's text into its SVG
 * unescaped, so the markup need not be well formed; the result always is.
 */
export function inertSvg(markup: string): string {
  const open: { name: string; end: string }[] = [];
  let result = "";
  for (const [token, closing, name, rest] of markup.matchAll(TOKEN)) {
    const parent = open.at(-1);
    if (name === undefined) {
      if (parent?.end && !/^<[!?]/.test(token)) result += reescaped(token);
    } else if (closing) {
      if (parent?.name === name) result += open.pop()!.end;
    } else {
      const element = name === "a" ? "g" : name; // a link still has to draw what it holds
      // HTML reads the children of a title as its own.
      const kept = ELEMENTS.has(element) && parent?.end !== "" && parent?.name !== "title";
      const empty = rest.endsWith("/");
      if (kept) result += `<${element}${inertAttributes(element, rest)}${empty ? "/" : ""}>`;
      if (!empty) open.push({ name, end: kept ? `</${element}>` : "" });
    }
  }
  return result + open.reverse().map(({ end }) => end).join("");
}

function inertAttributes(element: string, written: string): string {
  const kept = new Map<string, string>();
  for (
    const [, name, quoted] of written.matchAll(/(?<![\w:-])([\w:-]+)\s*=\s*("[^"]*"|'[^']*')/g)
  ) {
    const value = quoted.slice(1, -1);
    const allowed = /^(xlink:)?href$/.test(name)
      ? element !== "g" && value.startsWith("#")
      : ATTRIBUTE.test(name) && (!PAINT.test(name) || isLocalPaint(value));
    if (allowed && !kept.has(name)) kept.set(name, ` ${name}="${reescaped(value)}"`);
  }
  return [...kept.values()].join("");
}

/** The attributes that may name a resource. */
const PAINT = /^(?:fill|stroke|clip-path|marker(?:-[a-z]+)?)$/;

function isLocalPaint(value: string): boolean {
  return /^(?:[#\w]+|url\(#[\w.-]+\)|(?:rgb|hsl|lab|lch|oklab|oklch)a?\([\w\s,.%/-]*\))$/.test(
    value,
  );
}

/** Escapes text in which some characters are escaped already. */
function reescaped(text: string): string {
  return escapeMarkup(text).replace(/&amp;((?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)/g, "&$1");
}
