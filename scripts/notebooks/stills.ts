import { Buffer } from "node:buffer";
import { PNG } from "pngjs";
import { svgRoot } from "../../lib/pictures/svg_root.ts";
import { svgToPng } from "../../lib/pictures/png/png.ts";
import { type Output, whole } from "./notebook.ts";

/** Pixels of a stored picture to one of the screen. */
const SHARPNESS = 1.5;

/**
 * Replaces an output's SVG by a PNG. That shows in every viewer, whereas nbconvert 6 exports an SVG
 * to HTML as an empty box.
 */
export async function storeAsPng(output: Output): Promise<void> {
  const { "image/svg+xml": lines, ...others } = output.data ?? {};
  if (!lines) return;
  const svg = whole(lines as string[]), width = Math.min(Math.round(svgRoot(svg).width), 900);
  const pixels = PNG.sync.read(Buffer.from(await svgToPng(svg, { width: SHARPNESS * width })));
  // With no alpha and no filter, flat colours pack into about 60% of the bytes.
  const png = PNG.sync.write(pixels, { colorType: 2, filterType: 0, deflateStrategy: 0 });
  output.data = { ...others, "image/png": png.toString("base64") };
  output.metadata = { "image/png": { width } };
}
