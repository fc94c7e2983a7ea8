import { ClarifyError } from "../../lib/model/errors.ts";

/** Draws Mermaid source as SVG. `config` is a file of Puppeteer's settings. */
export function renderMermaid(_source: string, _config?: string): Promise<string> {
  throw new ClarifyError("it is Mermaid, which clarify does not read");
}
