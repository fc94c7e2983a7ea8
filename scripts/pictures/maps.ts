// Draws the pictures of docs/maps.md: `deno run -A scripts/pictures/maps.ts`.
import { readFileSync } from "node:fs";
import states from "us-atlas/states-albers-10m.json" with { type: "json" };
import world from "world-atlas/countries-110m.json" with { type: "json" };
import { colorMap, colorVirtualMap } from "../../mod.ts";
import { writeAtomically } from "../system/files.ts";
import { svgToPng } from "../../lib/pictures/png/png.ts";
import { inProject } from "../system/project.ts";

const towns = readFileSync(inProject("data/towns.gv"), "utf8");
const readable = true;

const maps = {
  states: colorMap(states, { object: "states", readable }),
  world: colorMap(world, { object: "countries", readable }),
  towns: await colorVirtualMap(towns, { readable }),
};
for (const [name, map] of Object.entries(maps)) {
  const png = await svgToPng(map.svg(), { width: 1200 });
  writeAtomically(inProject(`docs/images/map_${name}.png`), png);
}
