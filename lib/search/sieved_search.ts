import { spaceOfViews } from "../spaces/sampled.ts";
import { cliqueMethod } from "./clique/clique_method.ts";
import { Sieve } from "./clique/sieve.ts";
import { type Method, type Search, searchBy } from "./starts.ts";

const SIEVED: Method = {
  color: cliqueMethod,
  embedder(space, _accuracy, needsFewColors): Sieve {
    const landmarks = needsFewColors && space.landmarks?.();
    const choice = landmarks ? spaceOfViews(landmarks, space.dimensions) : space;
    return new Sieve(choice, choice.samples!);
  },
};

/** The search of most runs: the clique method, among a few thousand samples and with no weights. */
export const sievedSearch: Search = (graph, space, options, context) =>
  searchBy(SIEVED, graph, space, options, context);
