/**
 * Clarify without Graphviz: everything but the functions that read DOT. It suits a browser bundle.
 * @module
 */
export {
  colorGraph,
  embedGraph,
  type GraphColors,
  type GraphPoints,
  type Pair,
} from "./api/color_graph.ts";
export { colorMap, type MapOptions, type MapResult } from "./api/color_map.ts";
export { colorNodeLink, type NodeLinkResult } from "./api/color_node_link.ts";
export type { ColoredEdge } from "./api/result.ts";
export { ClarifyError } from "./errors.ts";
export type { ColorOptions, DrawingOptions, Progress, SearchOptions } from "./options.ts";
export type { Report } from "./report.ts";
export type { SearchEvent } from "./search/observer.ts";
export { boxSpace } from "./spaces/box.ts";
export { sampledSpace } from "./spaces/sampled.ts";
export type { ColorSpace, Point } from "./spaces/space.ts";
