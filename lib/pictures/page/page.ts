import type { View } from "../../model/view.ts";
import { counted } from "../../model/words.ts";
import { type ConflictGraph, neighborsOf } from "../../model/conflict_graph.ts";
import { inertSvg } from "../inert_svg.ts";
import { escapeMarkup } from "../../text/markup.ts";
import { edgePicker } from "./edge_picker.ts";
import { panZoom } from "./pan_zoom.ts";
import { STYLE } from "./style.ts";
import { startViewer, type ViewerData } from "./viewer.ts";
import { nestedSvg, svgRoot } from "../svg_root.ts";

/** What a viewer page shows. */
export interface PageContent extends View {
  title: string;
  conflicts: ConflictGraph;
  kind: "edge" | "region";
}

// Behind inertSvg stand two more guards: this policy, which bars handlers and fetches, and a
// second that the viewer adds as it starts, which bars every later script.
const POLICY = "default-src 'none'; script-src 'nonce-viewer'; style-src 'nonce-viewer'; " +
  "base-uri 'none'; form-action 'none'";

/**
 * One HTML page, needing no network, that switches between two pictures, zooms, and shows what the
 * item under the pointer conflicts with.
 */
export function viewerPage({ title, before, after, labels, conflicts, kind }: PageContent): string {
  const data: ViewerData = {
    kind,
    labels,
    conflicts: Array.from(
      { length: conflicts.size },
      (_, item) => [...neighborsOf(conflicts, item)],
    ),
  };
  const json = JSON.stringify(data).replaceAll("<", "\\u003c");
  const pairs = counted(conflicts.neighbors.length / 2, kind === "edge" ? "collision" : "border");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(title)}</title>
<style nonce="viewer">${STYLE}</style>
<script type="application/json" id="data">${json}</script>
<script nonce="viewer">(${startViewer})(${panZoom}, ${edgePicker});</script>
</head>
<body>
<header>
<h1>${escapeMarkup(title)} <small>${counted(labels.length, kind)}, ${pairs}</small></h1>
<div role="group" aria-label="Picture">
<button id="show-before" aria-pressed="false">Before</button>
<button id="show-after" aria-pressed="true">After</button>
</div>
<div role="group" aria-label="Zoom">
<button id="zoom-out" aria-label="Zoom out">−</button>
<button id="zoom-fit">Fit</button>
<button id="zoom-in" aria-label="Zoom in">+</button>
</div>
</header>
<main id="stage">
${layer("before", before)}
${layer("after", after)}
</main>
<aside>
<div id="details" aria-live="polite"></div>
<div id="help">
<p>Point at ${
    kind === "edge" ? "an edge to see what it collides with" : "a region to see its neighbours"
  }.
Click to keep it. Drag to move, and scroll or pinch to zoom.</p>
<dl>
<dt><kbd>B</kbd> <kbd>A</kbd></dt><dd>before, after</dd>
<dt><kbd>+</kbd> <kbd>−</kbd> <kbd>0</kbd></dt><dd>zoom in, out, fit</dd>
<dt><kbd>arrows</kbd></dt><dd>move</dd>
<dt><kbd>N</kbd> <kbd>P</kbd></dt><dd>next, previous ${kind}</dd>
<dt><kbd>Esc</kbd></dt><dd>let go</dd>
</dl>
</div>
</aside>
</body>
</html>
`;
}

/** A picture in a frame that fills the stage. Zooming changes the frame's viewBox. */
function layer(id: "before" | "after", svg: string): string {
  const root = svgRoot(svg);
  return `<svg id="${id}" viewBox="0 0 ${root.width || 1} ${root.height || 1}" role="img" ` +
    `aria-label="${id}"${id === "before" ? " hidden" : ""}>` +
    `${inertSvg(nestedSvg(root, `${id}-`))}</svg>`;
}
