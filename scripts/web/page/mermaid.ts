/**
 * Draws Mermaid source. Mermaid measures text in a document, so it cannot run in the worker. It gets a
 * sandboxed frame, which cannot reach this page, and inherits the policy that bars every request.
 */
import type { Answer } from "./messages.ts";
import { loadPart } from "./parts.ts";

interface Request {
  /** The scripts that the frame has not had yet. */
  scripts: string[];
  source: string;
}

/** What those scripts define. */
interface Loaded {
  mermaid: {
    initialize(config: object): void;
    registerLayoutLoaders(layouts: unknown): void;
    render(id: string, source: string): Promise<{ svg: string }>;
  };
  elkLayouts?: unknown;
}

/** Runs in the frame, copied there as text, so it may use nothing from outside itself. */
function serve(): void {
  async function draw({ scripts, source }: Request): Promise<string> {
    for (const text of scripts) {
      document.head.append(
        Object.assign(document.createElement("script"), { nonce: "mermaid", text }),
      );
    }
    const { mermaid, elkLayouts } = self as unknown as Loaded;
    if (elkLayouts) mermaid.registerLayoutLoaders(elkLayouts);
    mermaid.initialize({ startOnLoad: false, suppressErrorRendering: true });
    const { svg } = await mermaid.render("diagram", source);
    // Mermaid writes HTML, in which `<br>` has no end.
    const parsed = new DOMParser().parseFromString(svg, "text/html");
    return new XMLSerializer().serializeToString(parsed.querySelector("svg")!);
  }
  self.onmessage = ({ data, ports: [port], source }: MessageEvent<Request>) => {
    if (source !== parent) return;
    draw(data).then(
      (answer) => port.postMessage({ answer }),
      (error) => port.postMessage({ refusal: String(error?.message ?? error) }),
    );
  };
}

interface Frame {
  element: HTMLIFrameElement;
  parts: Set<string>;
}

let idle: Frame | undefined;

/** A change of options needs no new layout. */
let last: { source: string; svg: string } | undefined;

export async function drawMermaid(source: string, signal: AbortSignal): Promise<string> {
  if (last?.source === source) return last.svg;
  const waiting = idle;
  idle = undefined;
  const frame = waiting ?? await newFrame();
  const needed = /\belk\b/.test(source) ? ["mermaid", "elk"] as const : ["mermaid"] as const;
  const scripts = await Promise.all(needed.filter((name) => !frame.parts.has(name)).map(loadPart));
  for (const name of needed) frame.parts.add(name);

  const reply = await replyOf(frame.element, { scripts, source }, signal);
  idle = frame;
  if ("refusal" in reply) throw new Error(reply.refusal);
  last = { source, svg: reply.answer };
  return reply.answer;
}

function newFrame(): Promise<Frame> {
  const element = document.createElement("iframe");
  element.sandbox.add("allow-scripts");
  element.className = "offstage";
  element.inert = true;
  element.srcdoc = `<!doctype html><script nonce="mermaid">(${serve})()</script>`;
  return new Promise((resolve) => {
    element.onload = () => resolve({ element, parts: new Set() });
    document.body.append(element);
  });
}

/** A frame whose work is no longer wanted is removed, which stops it. */
function replyOf(frame: HTMLIFrameElement, request: Request, signal: AbortSignal): Promise<Answer> {
  return new Promise((resolve, reject) => {
    function abort(): void {
      frame.remove();
      reject(signal.reason);
    }
    if (signal.aborted) return abort();
    signal.addEventListener("abort", abort);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => {
      signal.removeEventListener("abort", abort);
      resolve(data);
    };
    frame.contentWindow!.postMessage(request, "*", [port2]);
  });
}
