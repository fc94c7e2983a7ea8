import { CALLBACK, type Declarations, text } from "./declare.ts";

/** How to read a diagram that another tool draws. */
export interface DiagramOptions {
  /** A CSS selector for the edges of an SVG. Default: the edges are recognised. */
  edges?: string;
  /** Draws Mermaid source as SVG. The command line runs `mmdc` for this. */
  renderMermaid?: (source: string) => string | Promise<string>;
}

export const DIAGRAM_OPTIONS: Declarations<DiagramOptions> = {
  edges: {
    rule: text("a CSS selector"),
    value: "SELECTOR",
    help: "a CSS selector for the edges of an SVG (default: they are recognised)",
    suits: "svg",
  },
  renderMermaid: { rule: CALLBACK },
};
