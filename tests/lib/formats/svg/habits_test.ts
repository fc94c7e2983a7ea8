// The markup of tools and versions that the tests cannot run, in small.
import { deepStrictEqual, match, ok, strictEqual, throws } from "node:assert";
import { colorSvg } from "../../../../lib/core.ts";
import { svgOf, tangle } from "../../../helpers/svg_diagrams.ts";

const ROUTES = ["M50 20L350 24", "M50 24L350 20"];
const both = (write) => ROUTES.map(write).join("");
const box = (x, name) =>
  `<rect x="${x}" y="0" width="50" height="40" fill="#fff" stroke="#000"/><text x="${x}" y="20">${name}</text>`;
const html = (words, size) =>
  `<foreignObject ${size}><div xmlns="http://www.w3.org/1999/xhtml">${words}</div></foreignObject>`;

function colored(svg, options) {
  const warnings = [];
  return { ...colorSvg(svg, { ...options, onWarning: (line) => warnings.push(line) }), warnings };
}

/** Two edges join a to b, and each one's colour is written `uses` times. */
function checkPair(content, uses, attributes) {
  const { svg, edges, warnings } = colored(svgOf(content, attributes));
  deepStrictEqual(warnings, []);
  deepStrictEqual(edges.map(({ source, target }) => source + target), ["ab", "ab"]);
  for (const { color } of edges) strictEqual(svg.split(color).length - 1, uses);
  return { svg, colors: edges.map(({ color }) => color) };
}

Deno.test("an old Mermaid flowchart's labels go to its edges in order", () => {
  const paths = both((d) =>
    `<g class="edgePath"><path d="${d}" style="fill:none;stroke:#333"/></g>`
  );
  const labels = both((_, at) => `<g class="edgeLabel">${html(at, 'width="9" height="9"')}</g>`);
  const { svg, colors } = checkPair(
    `<g class="edgePaths">${paths}</g><g class="edgeLabels">${labels}</g>` +
      `<g class="node">${box(0, "a")}</g><g class="node">${box(350, "b")}</g>`,
    2,
  );
  ok(colors.every((color, at) => svg.includes(`style="color:${color}">${at}<`)));
});

Deno.test("new PlantUML's groups hold an edge's head and label", () => {
  const links = both((d) =>
    `<g class="link"><path d="${d}" fill="none" style="stroke:#181818;"/>` +
    '<polygon points="350,22 342,18 342,26" fill="none" style="stroke:#181818;"/>' +
    '<text x="200" y="20" fill="#000000">says</text></g>'
  );
  const nodes = `<g class="entity">${box(0, "a")}</g><g class="entity">${box(350, "b")}</g>`;
  checkPair(nodes + links, 3, ' data-diagram-type="CLASS"');
});

Deno.test("draw.io's heads and labels follow, and a stroke in a node is no edge", () => {
  const pen = 'stroke="#000000" stroke-miterlimit="10"';
  const label = `<switch>${html("says", 'width="100%" height="100%"')}<text>says</text></switch>`;
  for (const events of ["stroke", "none"]) {
    const lid = `<path d="M0 9L50 9" fill="none" ${pen} pointer-events="all"/>`;
    const edges = both((d) =>
      `<path d="${d}" fill="none" ${pen} pointer-events="${events}"/>` +
      `<path d="M350 22L342 18L342 26Z" fill="#000000" ${pen} pointer-events="all"/>${label}`
    );
    checkPair(box(0, "a") + lid + box(350, "b") + edges, 5);
  }
});

Deno.test("in any other SVG the open, stroked, unfilled shapes are edges, and it says so", () => {
  const { edges, warnings } = colored(svgOf(
    `<g stroke="#999">${tangle("")}<line x2="90" y1="150" y2="150"/>` +
      '<path d="M0 60H90V90Z" fill="none"/><path d="M100 60H190V90"/><rect width="9" height="9"/>' +
      '<path d="M0 99H99" display="none"/><defs><path d="M0 99H99"/></defs></g>',
  ));
  deepStrictEqual(edges.map(({ color }) => color !== undefined), [true, true, false]);
  match(warnings.join(), /taken as edges \(2 paths and 1 line\)/);
});

Deno.test("a short curve from the same node is an edge, and a bent one an arrowhead", () => {
  const count = (d) =>
    colored(svgOf(`<g stroke="#000" fill="none"><path d="M0 0L99 0"/><path d="${d}"/></g>`))
      .edges.length;
  strictEqual(count("M99 0Q108 4 112 14"), 2);
  strictEqual(count("M92 -4L99 0L92 4"), 1);
});

Deno.test("a selector overrules what is recognised", () => {
  const svg = svgOf(`<g id="grid">${tangle()}</g><g class="links">${tangle()}</g>`);
  for (const edges of [".links", "g:not(#grid) > path", "g + g path:nth-child(-n+2)"]) {
    const result = colored(svg, { edges });
    deepStrictEqual([result.edges.length, result.warnings], [2, []]);
    ok(result.svg.includes(`<g id="grid">${tangle()}</g>`));
  }
  match(colored(svg, { edges: ".none" }).warnings[0], /no stroked shape matches ".none"/);
  throws(() => colored(svg, { edges: "g[" }), /edges takes a CSS selector/);
});

Deno.test("a picture with no edges passes through, with a warning", () => {
  const svg = svgOf(box(0, "a"));
  const result = colored(svg);
  strictEqual(result.svg, svg);
  match(result.warnings.join(), /found no edges/);
});

Deno.test("D2's lifelines are no edges", () => {
  const group = (name) =>
    `<g class="${btoa(name)}"><path class="connection" d="M0 0H99" stroke="#000"/></g>`;
  const svg = svgOf(group("(a -- )[0]") + group("(a -- b)[0]"), ' data-d2-version="v0.7.0"');
  strictEqual(colored(svg).edges.length, 1);
});
