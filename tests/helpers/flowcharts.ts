// Random flowcharts that use Mermaid's whole syntax for links, with the links that each one has.
import * as fc from "fast-check";

const NAMES = ["a", "box", "to", "my-node", "v1.2", "é", "7", "endpoint", "classy", "a_b", "w/y"];
const SHAPES = [
  "",
  "",
  "[a --> b]",
  '["a ] --> (b; c"]',
  "([a & b])",
  "[(db)]",
  "(((a)))",
  ">flag]",
  "{{a --- b}}",
  "[/a\\]",
  '("`**two**\nlines --> x`")',
  '@{ shape: rect, label: "a } --> b" }',
  ":::big-one",
  "[a #quot;b#quot;<br>c]:::big",
];
const LINKS = [
  ...["-->", "---", "---->", "-.->", "-..-", "==>", "===", "~~~", "<-->"].flatMap((link) => [
    link,
    ` ${link} `,
  ]),
  " o--o ",
  " --x ",
  "\n --> ",
  "-->|a --- b|",
  ' --> |"a | b"| ',
  " -- yes; no --> ",
  "--a-b-->",
  ' -- "a --> b" --- ',
  " -. maybe .-> ",
  " == a & b ==> ",
];
const OTHERS = [
  "%% p --> q",
  "classDef big fill:#f00,stroke:#000",
  "style a fill:#ff0000",
  'click a "page.html?p-->q;r" "p --> q"',
  "subgraph S [p --> q]\ndirection LR\nz\nend",
  'subgraph "p --> q"\nend',
  "accTitle: p --> q\n",
  "accDescr {\n p --> q\n}",
];

const nodes = fc.array(fc.tuple(fc.constantFrom(...NAMES), fc.constantFrom(...SHAPES)), {
  minLength: 1,
  maxLength: 2,
});
const written = (group) => group.map((node) => node.join("")).join(" & ");

const chain = fc.tuple(
  nodes,
  fc.array(fc.tuple(fc.constantFrom(...LINKS), nodes), { maxLength: 2 }),
  fc.constantFrom("\n", ";", ";\n  "),
).map(([first, steps, end]) => {
  const groups = [first, ...steps.map(([, group]) => group)];
  return {
    text: written(first) + steps.map(([link, group]) => link + written(group)).join("") + end,
    links: steps.flatMap(([, heads], at) =>
      groups[at].flatMap(([tail]) => heads.map(([head]) => `${tail} ${head}`))
    ),
  };
});
const other = fc.constantFrom(...OTHERS).map((text) => ({ text: `\n${text}\n`, links: [] }));

/** Gives `{ text, links }`, where a link is its two ends with a space between them. */
export const flowcharts = fc.tuple(
  fc.constantFrom("graph TD\n", "graph LR;", "---\ntitle: p --> q\n---\nflowchart\n"),
  fc.array(fc.oneof(chain, chain, other), { maxLength: 5 }),
  fc.constantFrom("\n", "\r\n"),
).map(([heading, statements, newline]) => ({
  text: (heading + statements.map(({ text }) => text).join("")).replaceAll("\n", newline),
  links: statements.flatMap(({ links }) => links),
}));
