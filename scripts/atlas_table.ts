// Writes the stored colours of maps: `deno task atlas-table`.
import { seededRandom } from "../lib/model/random.ts";
import { quietGamut } from "../lib/paint/atlas/gamut.ts";
import { MOST_TINTS, paletteGoal } from "../lib/paint/atlas/palette.ts";
import { improvePalette } from "../lib/paint/readable/palette_search.ts";
import { colorScheme } from "../lib/paint/scheme.ts";
import { spread } from "../lib/search/spread/spread.ts";
import { writeAtomically } from "./system/files.ts";
import { inProject } from "./system/project.ts";

/** No common map needs more colours than this. */
const MOST_VIVID = 6;

/** The best of several searches for `count` quiet colours. */
function quietRow(count: number): string[] {
  const random = seededRandom(count);
  const goal = paletteGoal(quietGamut({})!, {});
  const found = Array.from({ length: count <= 8 ? 12 : 1 }, () => {
    const start = Array.from({ length: count }, () => goal.gamut.random(random));
    return improvePalette(start, goal, { trials: 1500 * count, heat: 0.5, random });
  });
  return found.reduce((best, other) => other.cost < best.cost ? other : best).colors;
}

/** What the search finds for `count` fills without `readable`. */
export function vividRow(count: number): string[] {
  const { space, hex } = colorScheme({}, true);
  return spread(space, count).points.map(hex);
}

function tableOf(name: string, first: number, last: number, row: typeof quietRow): string {
  const lines = ["// deno-fmt-ignore", `export const ${name}: Record<number, string> = {`];
  for (let count = first; count <= last; count++) {
    lines.push(`  ${count}: "${row(count).join(" ")}",`);
  }
  return `${lines.join("\n")}\n};\n`;
}

if (import.meta.main) {
  const source = [
    "// Written by `deno task atlas-table`.\n",
    "/** For each count, that many quiet colours that readers can tell apart. */",
    tableOf("ATLAS_TABLE", 1, MOST_TINTS, quietRow),
    "/** For each count, the best known spread of that many colours with L from 60 to 90. */",
    tableOf("VIVID_TABLE", 2, MOST_VIVID, vividRow),
  ];
  writeAtomically(inProject("lib/paint/atlas/table.ts"), source.join("\n"));
}
