// Compares two pictures by Graphviz, shape by shape.
import { parseXml } from "@rgrove/parse-xml";
import { instance } from "@viz-js/viz";

const SHAPES = ["path", "polygon", "polyline", "ellipse", "text"];
const PLACES = ["d", "points", "cx", "cy", "rx", "ry", "x", "y"];
const LOOKS = ["stroke-width", "stroke-dasharray", "text-anchor", "font-size", "text-decoration"];

/** What the built-in Graphviz draws for a text that nothing else has touched, if it can. */
export async function directSvg(dot, engine) {
  try {
    const { output } = (await instance()).render(dot, { engine, format: "svg" });
    return output && !/[ ,"]-?(nan|inf)\b/.test(output) ? output : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Everything that a picture shows, as `{ what, numbers }`. `what` names the thing, the shape and its
 * looks but for its colours. `numbers` are its coordinates.
 */
export function marksOf(svg) {
  const marks = [];
  function visit(element, owner) {
    const { name, attributes, children } = element;
    const kind = /^(graph|node|edge|cluster)\b/.exec(attributes.class ?? "")?.[1];
    const title = children.find((child) => child.name === "title")?.text ?? "";
    // A subgraph without a name is given a number that depends on what was read before it.
    // An edge's title names its ports, which `samehead` may have replaced.
    if (kind) owner = `${kind} ${title.replace(/^%\d+$|:\w+/g, "")}`;
    if (name === "text" && !element.text.trim()) return;
    if (name === "a" && children.some((child) => child.name)) {
      const link = [attributes["xlink:href"], attributes["xlink:title"]];
      marks.push({ what: `${owner}: link ${link}`, numbers: [] });
    }
    if (SHAPES.includes(name)) marks.push(markOf(element, owner));
    for (const child of children) if (child.name) visit(child, owner);
  }
  const { root } = parseXml(svg);
  visit(root, "");
  const { transform } = root.children.find((child) => child.name === "g").attributes;
  const { viewBox, width, height } = root.attributes;
  marks.push({ what: "canvas", numbers: numbersIn(`${viewBox} ${width} ${height} ${transform}`) });
  return marks;
}

function markOf({ name, attributes, text }, owner) {
  const { fill = "", stroke = "" } = attributes;
  const paints = [fill, stroke].map((paint) => /^(none|url)/.exec(paint)?.[0] ?? "ink");
  const looks = LOOKS.map((look) => attributes[look] ?? "");
  return {
    what: `${owner}: ${name} ${text} ${[...paints, ...looks]}`,
    numbers: numbersIn(PLACES.map((place) => attributes[place] ?? "").join(" ")),
  };
}

function numbersIn(text) {
  return (text.match(/-?[\d.]+/g) ?? []).map(Number);
}

/** The marks that only one of two pictures has. Graphviz rounds what it writes, hence `tolerance`. */
export function differences(ours, theirs, tolerance = 1) {
  const left = Map.groupBy(marksOf(theirs), (mark) => mark.what);
  const found = [];
  for (const { what, numbers } of marksOf(ours)) {
    const twins = left.get(what) ?? [];
    const twin = twins.findIndex((other) =>
      other.numbers.length === numbers.length &&
      other.numbers.every((number, at) => Math.abs(number - numbers[at]) <= tolerance)
    );
    if (twin >= 0) twins.splice(twin, 1);
    else found.push(`${what} at ${numbers} (only ours)`);
  }
  for (const { what, numbers } of [...left.values()].flat()) {
    found.push(`${what} at ${numbers} (only Graphviz's)`);
  }
  return found.sort();
}
