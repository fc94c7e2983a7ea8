// Draws the pictures of docs/colors.md and docs/collisions.md:
// `deno run -A scripts/pictures/colors.ts`.
import { readFileSync } from "node:fs";
import { simulate } from "../../lib/color/vision.ts";
import { arrangeSvgs, type Panel } from "../../lib/pictures/arrange.ts";
import { colorDot, type DotOptions } from "../../mod.ts";
import { writeAtomically } from "../system/files.ts";
import { svgToPng } from "../../lib/pictures/png/png.ts";
import { inProject } from "../system/project.ts";

const sample = (name: string): string => readFileSync(inProject(`data/${name}.gv`), "utf8");

/** Small panels read better with thick edges and bare nodes. */
const karate = sample("karate").replace("penwidth=1.5", "penwidth=2.5")
  .replace("width=0.25", 'width=0.14, label=""');
const modules = sample("modules");

async function panel(dot: string, caption: string, options: DotOptions = {}): Promise<Panel> {
  return { caption, svg: await (await colorDot(dot, options)).svg() };
}

async function throughDeutanEyes(caption: string, options: DotOptions): Promise<Panel> {
  const { svg } = await panel(karate, caption, options);
  return { caption, svg: svg.replace(/#[0-9a-f]{6}\b/g, (hex) => simulate(hex, "deutan")) };
}

async function save(
  name: string,
  columns: number,
  panels: Promise<Panel>[],
  width = 800,
): Promise<void> {
  const svg = arrangeSvgs(await Promise.all(panels), { columns });
  writeAtomically(inProject(`docs/images/${name}.png`), await svgToPng(svg, { width }));
}

await save("colors_goals", 2, [
  panel(modules, "--readable", { readable: true }),
  panel(modules, "the paper's goal"),
], 1400);
await save("colors_spaces", 2, [
  panel(karate, "Lab, L from 0 to 70"),
  panel(karate, "--lightness 60", { lightness: 60 }),
  panel(karate, "--color-scheme rgb", { colorScheme: "rgb" }),
  panel(karate, "--color-scheme gray", { colorScheme: "gray" }),
]);
await save("colors_palettes", 2, [
  panel(karate, "--color-scheme dark28", { colorScheme: "dark28" }),
  panel(karate, "dark28 --palette-order shortest", {
    colorScheme: "dark28",
    paletteOrder: "shortest",
  }),
  panel(karate, "dark28 --exact", { colorScheme: "dark28", exact: true }),
  panel(karate, "--max-colors 3", { maxColors: 3 }),
]);
await save("colors_vision", 2, [
  throughDeutanEyes("the default, as a deuteranope sees it", {}),
  throughDeutanEyes("--vision deutan, seen the same way", { vision: "deutan" }),
]);
await save("colors_background", 2, [
  panel(karate, "--background '#14181f'", { background: "#14181f" }),
  panel(karate, "--min-contrast 7", { minContrast: 7 }),
]);

const marked = modules.replace(
  "cart -> { catalog pricing cache }",
  "$& [color=darkorange, penwidth=3]",
);
await save("colors_own", 2, [
  panel(marked, "cart's calls are orange, and stay so"),
  panel(marked, "--recolor", { recolor: true }),
]);
await save("colors_by", 2, [
  panel(modules, "--by source", { by: "source" }),
  panel(modules, "--by target", { by: "target" }),
]);

const thin = karate.replace("penwidth=2.5", "penwidth=1");
await save("colors_styles", 2, [
  panel(thin, "--vary style", { vary: "style" }),
  panel(karate, "--vary both --styles dash", { vary: "both", styles: "dash" }),
]);

/** A graph with nodes a, b, … at the given places, in a frame of one size. */
function sketch(places: string, edges: string): string {
  const nodes = places.split(" ").map((pos, at) => `${"abcd"[at]} [pos="${pos}"]`);
  return `graph { node [shape=point, width=0.09]; edge [penwidth=2]; ${nodes.join(";")}; ${edges}
    node [style=invis]; low [pos="0,-10"]; high [pos="200,70"] }`;
}

await save("collisions", 3, [
  panel(sketch("0,20 200,40 10,40 190,20", "a -- b; c -- d"), "C1: a shallow crossing"),
  panel(sketch("0,30 200,15 170,45", "a -- b; a -- c"), "C2: a narrow fork"),
  panel(sketch("100,33 0,25 200,30", "a -- b; a -- c"), "C3: straight through a node"),
  panel(sketch("0,30 200,30 40,31.9 160,31.9", "a -- b; c -- d"), "C4: close and parallel"),
  panel(
    sketch(
      "0,0 200,0 0,60 200,60",
      `a -- b [pos="0,0 20,20 30,28 60,28 90,28 110,28 140,28 170,28 180,20 200,0"]
     c -- d [pos="0,60 20,40 30,31 60,31 90,31 110,31 140,31 170,31 180,40 200,60"]`,
    ),
    "routed side by side",
  ),
  panel(sketch("40,0 160,60 40,60 160,0", "a -- b; c -- d"), "no collision"),
]);

const READABLE = { readable: true };
const FORK = "edge [dir=forward]; a -- c; b -- c";
await save("tangles", 3, [
  panel(sketch("0,10 200,50 10,60 190,0", "a -- b; c -- d"), "a shallow crossing", READABLE),
  panel(
    sketch(
      "20,0 180,0 20,60 180,60",
      'a -- b [pos="20,0 70,37 130,37 180,0"]; c -- d [pos="20,60 70,23 130,23 180,60"]',
    ),
    "curves that nearly touch",
    READABLE,
  ),
  panel(sketch("0,20 160,20 40,40 200,40", "a -- b; c -- d"), "a lane", READABLE),
  panel(sketch("60,0 60,60 150,30", FORK), "a fan, and arrowheads", READABLE),
  panel(
    sketch(
      "0,15 200,15 100,65 100,20",
      'd [shape=box, label="", width=0.6, height=0.35, style=filled, fillcolor=gray90]; ' +
        "outputorder=edgesfirst; a -- b; c -- d",
    ),
    "under a node",
    READABLE,
  ),
  panel(
    sketch("0,10 200,10 120,-5 90,65", 'a -- b [label=label, lp="80,20"]; c -- d'),
    "beside a label",
    READABLE,
  ),
]);
