// The part of the site that holds Graphviz. The worker runs it when a graph needs it.
import * as graphviz from "@viz-js/viz";

Object.assign(self, { graphviz });
