import { deepStrictEqual, match, ok, rejects, strictEqual, throws } from "node:assert";
import * as fc from "fast-check";
import { readEdgeList } from "../../../lib/formats/edge_list/read.ts";
import { isEdgeList } from "../../../lib/formats/edge_list/recognize.ts";
import { rowsOf } from "../../../lib/formats/edge_list/rows.ts";
import { ClarifyError } from "../../../mod.ts";
import { asNodeLink, colored } from "../../helpers/graph_files.ts";

function read(text, options = {}) {
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  const { graph, fields } = readEdgeList(text, { ...options, onWarning });
  const { names, tails, heads, directed } = graph;
  const edges = Array.from(tails, (tail, edge) => `${names[tail]}>${names[heads[edge]]}`).join(" ");
  return { edges, directed, graph, warnings, weights: fields.map(({ weight }) => weight) };
}

Deno.test("an edge list is recognised and read however it was saved", () => {
  for (
    const text of [
      "a b\nb c\n",
      "a,b\r\nb,c",
      "a\tb\rb\tc\r",
      "a|b\nb|c\n",
      "  a   b # first\n  b \t\tc\n",
      "a, b, 1\nb, c, 2\n",
      "a b 0,5\nb c 1,5\n",
      "a b {}\nb c {'weight': 2, 'kind': 'x'}\n",
      "0,a,b\n1,b,c\n",
      "Source,Target\na,b\nb,c\n",
      "to from\nb a\nc b\n",
      '"Id";"Target";"Source";"Weight"\n1;"b";"a";0,5\n;;;\n\n2;"c";"b";1,5\n',
      "sep=;\nfrom;to\na;b\nb;c\n",
      'Calls, by month\n\n,source_id,target_id,note\n,a,b,x\n,b,c,"two\nlines"\n',
      "Who calls whom,,\n,,\nperson,friend,years\na,b,3\nb,c,4\n",
      "gene1\tgene2\tkind\na\tb\tx\nb\tc\ty\n",
      "# Nodes: 3\n# ToNodeId\tFromNodeId\nb\ta\nc\tb\n",
      "% sym weighted\n% 2 3 3\na b 1 1200\nb c 1 1300\n",
      "Source,Target\na,b\nSource,Target\nb,c\n",
    ]
  ) {
    ok(isEdgeList(text, {}), text);
    const { edges, warnings } = read(text);
    deepStrictEqual([edges, warnings], ["a>b b>c", []], text);
  }
});

Deno.test("names are not mistaken for a header, a delimiter or a comment", () => {
  strictEqual(read("start,end\nstart,a\n").edges, "start>end start>a");
  strictEqual(read("node1 node2\nnode3 node4\n").edges, "node1>node2 node3>node4");
  strictEqual(read("Lee, Ann\tNew York\nNew York\tC#\n").edges, "Lee, Ann>New York New York>C#");
  strictEqual(read('"#a","b ""x"", y"\n"Al" Bo,5" disk\n').edges, '#a>b "x", y "Al" Bo>5" disk');
  strictEqual(read('"New York" Rome\nRome "Le Mans"\n').edges, "New York>Rome Rome>Le Mans");
});

Deno.test("direction comes from the Type column, a comment, or the header", () => {
  strictEqual(read("1 2\n2 3\n").directed, false);
  strictEqual(read("from,to\n1,2\n").directed, true);
  strictEqual(read("# Directed graph: x.txt\n1 2\n").directed, true);
  strictEqual(read("# Undirected graph: x.txt\n# FromNodeId\tToNodeId\n1\t2\n").directed, false);
  const { graph } = read("Source,Target,Type\n1,2,Directed\n2,3,Undirected\n");
  deepStrictEqual([graph.directed, [...graph.undirected]], [true, [0, 1]]);
});

Deno.test("a weight that could be misread stays as it was written", () => {
  const { weights } = read("from;to;weight\na;b;0,125\na;c;1,250\na;d;\na;e;2.5\n");
  deepStrictEqual(weights, [0.125, "1,250", undefined, 2.5]);
});

Deno.test("ambiguous columns are refused, and the option columns settles them", async () => {
  const table = "Team,Boss,Worker\nx,a,b\nx,b,c\n";
  await rejects(colored(table), /not clear which two columns.*Boss.*columns 1,2/);
  strictEqual(read(table, { columns: "worker, Boss" }).edges, "b>a c>b");
  throws(() => read(table, { columns: "Boss,Staff" }), /"Boss" and "Staff", but no header.*Team/);
  throws(() => read(table, { columns: "2,4" }), /from 1 to 3/);
  strictEqual(read("a pp b\nb pd c\n", { columns: "1,3" }).edges, "a>b b>c");
  for (const text of ["a pp b\nb pd c\n", "1 2 3 4\n2 3\n3 4 5\n", "from,to,to\na,b,c\n"]) {
    throws(() => read(text), /not clear/);
  }
  await rejects(colored(table, { columns: "Boss" }), /two different columns/);
  await rejects(colored("graph { a -- b }", { columns: "1,2" }), /for edge lists/);
});

Deno.test("what is left out or guessed is told", () => {
  match(read("from,to\n,a\na,b\n").warnings.join(), /1 row lacks an end.*"a"/);
  match(read("from,to\na,b\n#x,b\n").warnings.join(), /"#x,b" is taken as a comment/);
  match(read("cat,dog\na,b\nb,c\nc,a\n").warnings.join(), /first row.*"cat".*header/);
  throws(() => read('from,to\ra,b\rc,"d\r'), /line 3, column 3: .*no closing quote/);
  throws(() => read("from,to\n"), /no row/);
  throws(() => read("a b\n".repeat(100_200)), /limit of 100,000 edges/);
  throws(() => read(`a,b\n${",".repeat(20_000)}`, { columns: "1,2" }), /line 2.*16,384 columns/);
});

Deno.test("an edge list comes out as DOT or JSON, with its names, weights and colours", async () => {
  const table = "Source,Target,Weight,Color\nJos\xe9,\x80 b\\,0.5,red\nJos\xe9,c,2,\n";
  const bytes = Uint8Array.from(table, (character) => character.charCodeAt(0));
  const { text, format, warnings } = await colored(bytes, { name: "x.csv" });
  strictEqual(format, "dot");
  match(text, /"José" -> "€ b\\\\" \[color="#ff0000".*weight="?0.5/s);
  match(warnings[0], /x.csv is not UTF-8/);
  const { nodes, links } = await asNodeLink(bytes);
  ok(nodes.every(({ x, y }) => Number.isFinite(x + y)));
  deepStrictEqual(links[0], { source: "José", target: "€ b\\", weight: 0.5, color: "#ff0000" });
});

Deno.test("any cells survive being quoted and read", () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a1,;|\t "#%{\n\r'), maxLength: 5 })
    .map((text) => `x${text}x`);
  const table = fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { maxLength: 4 });
  const property = fc.property(table, fc.constantFrom(..."\t;,| "), (rows, delimiter) => {
    const quoted = (text) => `"${text.replaceAll('"', '""')}"`;
    const text = rows.map((cells) => cells.map(quoted).join(delimiter)).join("\r\n");
    deepStrictEqual([...rowsOf(text, delimiter)].map(({ cells }) => cells), rows);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

Deno.test("any text is read as an edge list or refused in words", () => {
  const unit = fc.constantFrom(...'ab12,,;\t  "#{\n\n\r\u2028\f', "from", "to", "sep=", "weight");
  const columns = fc.constantFrom(undefined, "1,3", "a,b");
  const property = fc.property(fc.string({ unit, size: "medium" }), columns, (text, columns) => {
    try {
      isEdgeList(text, {});
      ok(read(text, { columns }).graph.names.every(Boolean));
    } catch (error) {
      ok(error instanceof ClarifyError, error);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
