// Figure 9: a virtual map in two palettes.
import { colorVirtualMap } from "../../../mod.ts";
import { type Figure, lettered, PAPER } from "./panels.ts";

export async function twoPalettes(dot: string): Promise<Figure> {
  const accent = await colorVirtualMap(dot, { ...PAPER, colorScheme: "Accent_8" });
  const dark = await colorVirtualMap(dot, { ...PAPER, colorScheme: "Dark2_8" });
  return {
    svg: lettered([
      ["ColorBrewer Accent_8", await accent.svg()],
      ["ColorBrewer Dark2_8", await dark.svg()],
    ]),
    caption: `A country can be in fragments, so each of the ${accent.regions.length} countries ` +
      "has a colour of its own. The weights ask for the largest differences between countries " +
      "that share a border.",
  };
}
