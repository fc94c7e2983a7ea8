import type { ConflictGraph } from "../model/conflict_graph.ts";
import type { SearchOptions } from "../model/options/all.ts";
import type { ColorSpace } from "../model/space.ts";
import { cliqueMethod } from "./clique/clique_method.ts";
import { MOST_SIEVED } from "./clique/sieve.ts";
import { FastEmbedder } from "./paper/fast_embed.ts";
import { paperMethod } from "./paper/paper_method.ts";
import { sievedSearch } from "./sieved_search.ts";
import { type Embedding, type Method, searchBy, type SearchContext } from "./starts.ts";

const embedder: Method["embedder"] = (space, accuracy) => new FastEmbedder(space, accuracy);

const CLIQUE: Method = { color: cliqueMethod, embedder };

const PAPER: Method = {
  color: (components, _survey, run) => components.map((component) => paperMethod(component, run)),
  embedder,
};

/**
 * Places the nodes of a graph in a space, component by component, so that the least weighted distance
 * between neighbours is large. It takes any graph and space, and the method that the options name.
 */
export function search(
  graph: ConflictGraph,
  space: ColorSpace,
  options: SearchOptions,
  context?: SearchContext,
): Embedding {
  if (options.method === "paper") return searchBy(PAPER, graph, space, options, context);
  // A space with landmarks has a small grid, and counting its samples would build that.
  const isSmall = space.landmarks || (space.samples && space.samples.length <= MOST_SIEVED);
  if (isSmall && !graph.weights) return sievedSearch(graph, space, options, context);
  return searchBy(CLIQUE, graph, space, options, context);
}
