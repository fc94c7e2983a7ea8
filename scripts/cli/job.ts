/** Colours an input in the way that suits its kind. What a DOT drawing does not need loads late. */
import { dotJob } from "../../lib/api/color_dot.ts";
import { firstGiven } from "../../lib/options/check.ts";
import { ClarifyError } from "../../lib/model/errors.ts";
import { checkLimit } from "../../lib/model/limits.ts";
import type { Report } from "../../lib/model/report.ts";
import { Stopwatch } from "../../lib/model/stopwatch.ts";
import { flagName, type Request } from "./flags.ts";
import type { Input } from "./input.ts";

/** A finished run, and the forms that it can be written in. */
export interface Job {
  report: Report;
  /** What was coloured. */
  thing: "edge" | "region";
  /** The form to write when none is asked for. */
  usual: "dot" | "json";
  dot?(): string;
  json(): unknown;
  svg(): string | Promise<string>;
  page(title: string): string | Promise<string>;
}

type Subject = "a DOT drawing" | "node-link JSON" | "a matrix" | "a virtual map" | "a real map";

const DRAWINGS: Subject[] = ["a DOT drawing", "node-link JSON", "a matrix"];

/** The options that suit only some inputs: which inputs, in words too. */
const SUITS: [options: (keyof Request)[], subjects: Subject[], words: string][] = [
  [["angle", "parallelAngle", "shareEndpoint", "gap"], DRAWINGS, "edges"],
  [["styles", "recolor", "by"], DRAWINGS, "edges"],
  [["bipartite", "largestComponent"], ["a matrix"], "Matrix Market files"],
  [["layout"], [...DRAWINGS, "a virtual map"], "graphs"],
  [["map"], ["a virtual map", "a real map"], "DOT graphs whose nodes have a cluster or group"],
  [["weights"], ["a virtual map", "a real map"], "maps (--map makes one of a DOT graph)"],
  [["object", "coordinates"], ["a real map"], "GeoJSON and TopoJSON"],
];

function checkSuits(request: Request, subject: Subject): void {
  for (const [options, subjects, words] of SUITS) {
    const idle = !subjects.includes(subject) &&
      firstGiven(request, options);
    if (idle) throw new ClarifyError(`${flagName(idle)} is for ${words}, and this is ${subject}`);
  }
}

export async function runJob({ kind, text }: Input, request: Request): Promise<Job> {
  const stopwatch = new Stopwatch();
  if (kind === "dot" && request.map) {
    checkSuits(request, "a virtual map");
    const { virtualMapJob } = await import("../../lib/api/color_virtual_map.ts");
    const { result, page } = await virtualMapJob(text, request), { regions, neighbors } = result;
    const json = (): unknown => ({ regions, neighbors });
    return { ...result, thing: "region", usual: "dot", dot: () => result.dot, json, page };
  }
  if (kind === "dot") {
    checkSuits(request, "a DOT drawing");
    return { ...await dotJob(text, request), thing: "edge", usual: "dot" };
  }
  if (kind === "matrix") {
    checkSuits(request, "a matrix");
    const job = await nodeLink(await matrixAsNodeLink(text, request), request, stopwatch);
    return { ...job, usual: "dot" };
  }
  const json = (await import("../../lib/text/json.ts")).parseJson(text);
  if (!(await import("../../lib/formats/geo/geojson.ts")).isMap(json)) {
    checkSuits(request, "node-link JSON");
    return nodeLink(json, request, stopwatch);
  }
  checkSuits(request, "a real map");
  const { result, page } = (await import("../../lib/api/color_map.ts")).mapJob(json, request);
  return { ...result, thing: "region", usual: "json", json: () => result.map, page };
}

async function matrixAsNodeLink(text: string, request: Request): Promise<object> {
  const { readMatrixMarket } = await import("../../lib/formats/matrix_market/read.ts");
  const { largestComponent, simplified } = await import("../../lib/formats/plain/graph.ts");
  const { toNodeLink } = await import("../../lib/formats/node_link/read.ts");
  const whole = simplified(readMatrixMarket(text, request));
  const graph = request.largestComponent ? largestComponent(whole) : whole;
  checkLimit("edges to lay out", graph.tails.length);
  checkLimit("nodes to lay out", graph.names.length);
  return toNodeLink(graph, () => undefined);
}

async function nodeLink(json: unknown, request: Request, stopwatch: Stopwatch): Promise<Job> {
  const { readNodeLink } = await import("../../lib/formats/node_link/read.ts");
  const { placedNodeLink } = await import("../../lib/formats/plain/place.ts");
  const { nodeLinkJob } = await import("../../lib/api/color_node_link.ts");
  const file = readNodeLink(json);
  stopwatch.lap("read");
  const placed = await placedNodeLink(file, request);
  if (placed !== file) stopwatch.lap("layout");
  return { ...nodeLinkJob(placed, request, stopwatch), thing: "edge", usual: "json" };
}
