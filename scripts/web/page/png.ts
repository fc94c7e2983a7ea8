/** The browser makes the PNG. An SVG that it takes as an image can neither run nor fetch anything. */

/** Twice the size on screen, as long as that stays within what a phone's canvas holds. */
const SCALE = 2;
const MOST_PIXELS = 16_000_000;
const LONGEST_SIDE = 16_000;

export async function pngOf(svg: string, background: string): Promise<Uint8Array> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode().catch(() => {
    throw new Error("this browser cannot draw the picture as a PNG: choose SVG");
  });
  const [width, height] = sizeOf(svg, image);
  const scale = Math.min(
    SCALE,
    Math.sqrt(MOST_PIXELS / (width * height)),
    LONGEST_SIDE / Math.max(width, height),
  );
  const canvas = new OffscreenCanvas(Math.ceil(scale * width), Math.ceil(scale * height));
  const context = canvas.getContext("2d")!;
  context.fillStyle = background;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}

/** A picture whose width is a share of the page, as Mermaid's is, has its size in its viewBox. */
function sizeOf(svg: string, image: HTMLImageElement): [number, number] {
  const root = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  const hasWidth = /^[^%]+$/.test(root.getAttribute("width") ?? "");
  const box = root.getAttribute("viewBox")?.trim().split(/[\s,]+/).map(Number);
  return box && !hasWidth ? [box[2], box[3]] : [image.naturalWidth, image.naturalHeight];
}
