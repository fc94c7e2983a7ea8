// Draws the README's picture: `deno run -A scripts/pictures/before_after.ts`.
import { readFileSync } from "node:fs";
import { renderDot } from "../../lib/graphviz/render.ts";
import { arrangeSvgs } from "../../lib/pictures/arrange.ts";
import { colorDot } from "../../mod.ts";
import { writeAtomically } from "../system/files.ts";
import { svgToPng } from "../../lib/pictures/png/png.ts";
import { inProject } from "../system/project.ts";

const drawing = readFileSync(inProject("data/karate.gv"), "utf8");
const svg = arrangeSvgs([
  { svg: await renderDot(drawing), caption: "Before" },
  { svg: await (await colorDot(drawing)).svg(), caption: "After" },
]);
writeAtomically(
  inProject("docs/images/before_after.png"),
  await svgToPng(svg, { width: 1800 }),
);
