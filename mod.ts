/**
 * Clarify colours the edges of a graph drawing, or the regions of a map, so that whatever the eye
 * could confuse gets colours as far apart as possible.
 * @module
 */
export * from "./lib/core.ts";
export { clarify, type ClarifyResult } from "./lib/api/clarify.ts";
export type { ClarifyOptions } from "./lib/model/options/all.ts";
export { colorDot, type DotOptions, type DotResult } from "./lib/api/color_dot.ts";
export {
  colorVirtualMap,
  type VirtualMapOptions,
  type VirtualMapResult,
} from "./lib/api/color_virtual_map.ts";
