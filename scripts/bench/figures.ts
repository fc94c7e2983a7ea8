import { mkdirSync } from "node:fs";
import { join } from "node:path";
import type { Row } from "../../lib/plots/bench_marks.ts";
import { writeAtomically } from "../system/files.ts";
import { type Bench, orMissing, type Outcome } from "./experiment.ts";
import { PICTURES } from "./pictures.ts";
import { wordColumn } from "./table.ts";

/** Draws the paper's pictures anew, as SVG and, in a full run, as PNG too. */
export async function figures(bench: Bench): Promise<Outcome> {
  const folder = join(bench.out, "figures"), rows: Row[] = [];
  mkdirSync(folder, { recursive: true });
  for (const { name, shows, draw } of PICTURES) {
    bench.show(name);
    const written = await orMissing(bench, async () => {
      const svg = await draw(bench);
      writeAtomically(join(folder, `${name}.svg`), svg);
      if (!bench.quick) {
        const { svgToPng } = await import("../../lib/pictures/png/png.ts");
        writeAtomically(join(folder, `${name}.png`), await svgToPng(svg));
      }
      return { file: `figures/${name}.svg` };
    });
    rows.push({ figure: name, shows, ...written });
  }
  return {
    title: "The paper's pictures, drawn anew",
    columns: [
      wordColumn("Figure", "figure"),
      wordColumn("File", "file"),
      wordColumn("Shows", "shows"),
    ],
    rows,
    notes: [
      "Colours are by the paper's method. The layouts are ours. The spline drawing is one of our " +
      "own, and the maps have three more years of authors than the paper's.",
    ],
    seeds: [1],
  };
}
