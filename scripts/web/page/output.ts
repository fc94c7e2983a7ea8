/** The ways out: the viewer, the download, the clipboard, and errors. */
import type { Place } from "../../../lib/model/errors.ts";
import { byId } from "./elements.ts";
import { excerptAt, goTo } from "./input.ts";
import type { Done } from "./messages.ts";

/** The formats whose files are not named after them. */
const EXTENSIONS: Record<string, string> = { mermaid: "mmd", dot: "gv" };

const buttons = [byId<HTMLButtonElement>("download"), byId<HTMLButtonElement>("copy")];

let backdrop = Promise.resolve("white");

/** The colour that the viewer has put behind the picture. */
export function shownBackdrop(): Promise<string> {
  return backdrop;
}

/** The style sheet shows the parts of the page that belong to the state. */
export function showState(state: "empty" | "working" | "done" | "failed"): void {
  document.body.dataset.state = state;
  byId("output").ariaBusy = String(state === "working");
  for (const button of buttons) button.disabled = state !== "done";
  byId("copy").textContent = "Copy";
  if (state !== "empty" && state !== "failed") return;
  byId("viewer").replaceChildren();
  byId("report").replaceChildren();
}

/** Shows the viewer page, in a frame that cannot reach this one, and what the run has to say. */
export function showPicture({ text, summary, warnings }: Done): void {
  const frame = document.createElement("iframe");
  frame.sandbox.add("allow-scripts");
  frame.name = "clarify-web";
  frame.title = "The diagram before and after";
  frame.srcdoc = text;
  backdrop = new Promise((resolve) => {
    self.onmessage = ({ source, data }) => {
      if (source === frame.contentWindow && data?.backdrop) resolve(data.backdrop);
    };
  });
  byId("viewer").replaceChildren(frame);
  const [headline] = summary.split("\n");
  byId("report").replaceChildren(
    ...[headline, ...warnings].map((textContent) =>
      Object.assign(document.createElement("li"), { textContent })
    ),
  );
}

/** Lets the user download or copy a result. `inputName` is the name of the file that it came from. */
export function offer(file: Done, inputName = "diagram"): void {
  const { bytes, format } = file;
  const stem = inputName.replace(/\.\w+(?:\.gz)?$/, "");
  const name = `${stem}.clear.${EXTENSIONS[format] ?? format}`;
  byId("download").onclick = () => {
    // With this type, a browser saves an SVG and never opens it as a page of this site.
    const blob = new Blob([bytes as BlobPart], { type: "application/octet-stream" });
    const href = URL.createObjectURL(blob);
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  };
  byId("copy").onclick = async () => {
    try {
      await copy(file);
      byId("copy").textContent = "Copied";
    } catch {
      byId("copy").textContent = "The browser bars copying";
    }
  };
  showState("done");
}

function copy({ bytes, text, format }: Done): Promise<void> {
  if (format !== "png") return navigator.clipboard.writeText(text);
  const picture = new Blob([bytes as BlobPart], { type: "image/png" });
  return navigator.clipboard.write([new ClipboardItem({ "image/png": picture })]);
}

export function showError(message: string, place?: Place): void {
  showState("failed");
  const excerpt = place ? excerptAt(place) : "";
  byId("message").textContent = message.charAt(0).toUpperCase() + message.slice(1);
  byId("excerpt").textContent = excerpt;
  byId("go-to").hidden = !excerpt;
  byId("go-to").onclick = () => goTo(place!);
}
