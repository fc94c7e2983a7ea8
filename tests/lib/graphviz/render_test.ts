// Clarify's picture of a DOT file is Graphviz's picture of it, but for the colours.
import { deepStrictEqual, notDeepStrictEqual, ok } from "node:assert";
import { clarify } from "../../../lib/api/clarify.ts";
import { debianExamples, hasExamples } from "../../helpers/debian_examples.ts";
import { graphviz } from "../../helpers/graphviz_helpers.ts";
import { differences, directSvg, marksOf } from "../../helpers/graphviz_picture.ts";
import { has } from "../../helpers/needs.ts";
import { randomDot, withRealFonts } from "../../helpers/random_dot.ts";

async function ourSvg(dot, layout, onWarning) {
  return (await clarify(dot, { format: "svg", layout, onWarning })).text;
}

/** The same shapes and texts, wherever they are. */
function contentsOf(svg) {
  return marksOf(svg).map(({ what }) => what).sort();
}

Deno.test("the comparison sees a lost arrowhead, a moved node and another text", async () => {
  const svg = await directSvg("digraph { a -> b }", "dot");
  for (const change of ["edge [arrowhead=none]", "ranksep=0.55", "a [label=c]"]) {
    notDeepStrictEqual(
      differences(await directSvg(`digraph { ${change}; a -> b }`, "dot"), svg),
      [],
    );
  }
});

/** Here Clarify makes up for what the built-in Graphviz lacks, so things lie elsewhere. */
const MENDED = {
  crazy: "fonts whose widths it does not have",
  ctext: "fonts whose widths it does not have",
  psfonttest: "fonts whose widths it does not have",
  japanese: "letters whose widths it does not have",
  ngk10_4: "overlap=false",
};

Deno.test("Debian's examples look as Graphviz draws them", { ignore: !hasExamples }, async () => {
  let compared = 0;
  for (const { name, bytes, engine } of debianExamples()) {
    const text = bytes.toString(name === "Latin1" ? "latin1" : "utf8")
      .replace(/charset="?latin1"?/, "");
    const ours = await ourSvg(bytes, engine);
    const theirs = await directSvg(text, engine);
    if (!theirs) continue;
    compared++;
    if (name in MENDED) deepStrictEqual(contentsOf(ours), contentsOf(theirs), name);
    else deepStrictEqual(differences(ours, theirs), [], name);
  }
  ok(compared >= 58, `only ${compared} were compared`);
});

Deno.test("random graphs look as Graphviz draws them, and none fails", async () => {
  let compared = 0;
  for (let seed = 1; seed <= 100; seed++) {
    const { dot, engine } = randomDot(seed);
    const warnings = [];
    const ours = await ourSvg(dot, engine, (message) => warnings.push(message));
    const asLaidOut = /not packed/.test(warnings.join())
      ? dot.replace('pack="true"', 'pack=""')
      : dot;
    const theirs = await directSvg(withRealFonts(asLaidOut), engine);
    if (!theirs) continue;
    compared++;
    deepStrictEqual(differences(ours, theirs), [], `seed ${seed}, by ${engine}:\n${dot}`);
  }
  ok(compared >= 90, `only ${compared} were compared`);
});

for (
  const [what, dot] of Object.entries({
    "both heads of a merged pair": "digraph { concentrate=true; a -> b; b -> a [arrowhead=dot] }",
    "the canvas round a curve": "digraph { size=1; a -> b:w; a -> b }",
    "shapes that lean": "digraph { a [shape=egg]; b [shape=parallelogram]; a -> b }",
    "a double line": 'digraph { edge [color="black:invis:black"]; a -> b; a -> b }',
    "a treemap": "graph { layout=patchwork; a [area=3]; b; c [area=2]; a -- b }",
  })
) {
  Deno.test(`a picture keeps ${what}`, async () => {
    deepStrictEqual(differences(await ourSvg(dot), await directSvg(dot, "dot"), 0.1), []);
  });
}

Deno.test("an edge to a cluster makes no node of it", async () => {
  const dot = "graph { layout=fdp; subgraph cluster_x { a -- b } c -- cluster_x }";
  // fdp gives that end a name of its own.
  const theirs = (await directSvg(dot, "fdp")).replaceAll("__0", "cluster_x");
  deepStrictEqual(differences(await ourSvg(dot), theirs, 0.1), []);
});

Deno.test("an edge that dot routes backwards keeps its arrowhead", async () => {
  const dot = "digraph { rankdir=RL; a -> b:n [constraint=false] }";
  const arrowheads = (svg) => marksOf(svg).filter(({ what }) => /^edge.*polygon/.test(what));
  const [ours] = arrowheads(await ourSvg(dot));
  const [theirs] = arrowheads(await directSvg(dot, "dot"));
  ok(ours.numbers.every((number, at) => Math.abs(number - theirs.numbers[at]) < 0.1));
});

Deno.test(
  "the installed neato -n2 keeps what was coloured",
  { ignore: !has.graphviz },
  async () => {
    /** The lines of the edges, from the first one's start, since neato may shift the whole drawing. */
    function linesOf(svg) {
      const lines = marksOf(svg).filter(({ what }) => /^edge.*: path/.test(what))
        // An edge that the engine left out has a line of no length.
        .filter(({ numbers }) => new Set(numbers).size > 2);
      const key = ({ what }) => what.split(": ")[0];
      lines.sort((a, b) => key(a).localeCompare(key(b)));
      return lines.flatMap(({ numbers }) => numbers.map((n, at) => n - lines[0].numbers[at % 2]));
    }
    for (let seed = 1; seed <= 40; seed++) {
      const { dot, engine } = randomDot(seed);
      const colored = (await clarify(dot, { layout: engine })).text;
      const ours = linesOf(await ourSvg(colored));
      const theirs = linesOf(`${graphviz("neato -n2 -Tsvg", colored)}`);
      deepStrictEqual(theirs.length, ours.length, `seed ${seed}:\n${colored}`);
      ok(
        ours.every((number, at) => Math.abs(number - theirs[at]) < 1),
        `seed ${seed}:\n${colored}`,
      );
    }
  },
);
