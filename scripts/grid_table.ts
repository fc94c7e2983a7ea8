/**
 * Rewrites the stored grid of the default colour space: its samples in Lab, and the cell round them.
 *
 *     deno task grid-table
 */
import { labToRgb, rgbToLab } from "../lib/color/convert.ts";
import { solidSpace } from "../lib/spaces/srgb_solid.ts";
import { writeAtomically } from "./system/files.ts";
import { inProject } from "./system/project.ts";

const lightness = [0, 70] as const;
const steps = 10;

const metric = { point: rgbToLab, rgb: labToRgb };
const space = solidSpace({ channels: [0, 255], lightness }, metric, steps);
const { center, radius, low, high, depth } = space.root;
const root = { center, radius, low, high, depth };

const json = JSON.stringify({ lightness, steps, root, samples: space.samples });
writeAtomically(inProject("lib/spaces/grid_table.json"), `${json.replaceAll("],", "],\n")}\n`);
