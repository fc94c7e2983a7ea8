// Seeded diagrams of the kinds that people draw, as DOT without positions. None has a loop or a
// repeated edge, which edgepaint refuses.
import { type Random, randomIndex, seededRandom } from "../../lib/model/random.ts";

type Link = [tail: number, head: number];

const VERBS = ["read", "write", "ask", "notify", "retry", "cancel", "start", "check"];

/** Each kind of diagram, made from a source of random numbers. */
const KINDS: Record<string, (random: Random) => string> = {
  "Dependencies": (random) => digraph("node [shape=box]", layered(random, 5, 7, 64).map(plainEdge)),
  "Services in clusters": (random) =>
    digraph(
      `rankdir=LR; node [shape=box, style=rounded]; ${clusters(4, 6)}`,
      layered(random, 4, 6, 40).map((link, at) => at % 3 ? plainEdge(link) : labelledEdge(link)),
    ),
  "State machine": (random) => digraph("rankdir=LR", anyLinks(random, 14, 32).map(labelledEdge)),
  "Right-angled wiring": (random) =>
    digraph("splines=ortho; node [shape=box]", layered(random, 4, 6, 36).map(plainEdge)),
  "Tables with ports": (random) =>
    digraph(
      'rankdir=LR; node [shape=record, label="<id> \\N|<a> owner|<b> parent|<c> kind"]',
      anyLinks(random, 16, 30).map(([a, b], at) => `n${a}:${"abc"[at % 3]} -> n${b}:id`),
    ),
  "Social network": (random) =>
    digraph(
      'layout=neato; node [shape=circle, width=0.2, label=""]; edge [len=2, dir=none]',
      anyLinks(random, 40, 90).map(plainEdge),
    ),
  "Two full layers": (random) => digraph("ranksep=1.5", layered(random, 2, 9, 45).map(plainEdge)),
};

export function diagrams(seed: number): { name: string; dot: string }[] {
  return Object.entries(KINDS).map(([name, make]) => ({ name, dot: make(seededRandom(seed)) }));
}

function digraph(settings: string, edges: string[]): string {
  return `digraph {\n${settings}\n${edges.join("\n")}\n}\n`;
}

function plainEdge([tail, head]: Link): string {
  return `n${tail} -> n${head}`;
}

function labelledEdge(link: Link): string {
  return `${plainEdge(link)} [label=${VERBS[(link[0] + link[1]) % VERBS.length]}]`;
}

function clusters(count: number, size: number): string {
  return Array.from({ length: count }, (_, cluster) => {
    const nodes = Array.from({ length: size }, (_, at) => `n${cluster * size + at}`).join(" ");
    return `subgraph cluster${cluster} { style=filled; color="#f0f0f0"; ${nodes} }`;
  }).join("\n");
}

/** Links that run from one layer to the next, or now and then to the one after it. */
function layered(random: Random, layers: number, width: number, count: number): Link[] {
  return distinctLinks(count, () => {
    const from = randomIndex(random, layers - 1);
    const to = Math.min(from + (random() < 0.25 ? 2 : 1), layers - 1);
    return [from * width + randomIndex(random, width), to * width + randomIndex(random, width)];
  });
}

function anyLinks(random: Random, nodes: number, count: number): Link[] {
  return distinctLinks(count, () => [randomIndex(random, nodes), randomIndex(random, nodes)]);
}

function distinctLinks(count: number, draw: () => Link): Link[] {
  const links = new Map<string, Link>();
  while (links.size < count) {
    const [tail, head] = draw();
    if (tail !== head) links.set(`${Math.min(tail, head)} ${Math.max(tail, head)}`, [tail, head]);
  }
  return [...links.values()];
}
