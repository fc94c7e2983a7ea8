/// <reference lib="dom" />
// Runs in the page, copied there as text, so the function may use nothing from outside itself.
import type { edgePicker, Picker } from "./edge_picker.ts";
import type { panZoom } from "./pan_zoom.ts";

/** What the page knows besides its pictures. */
export interface ViewerData {
  kind: "edge" | "region";
  labels: string[];
  /** For each item, those that it conflicts with. */
  conflicts: number[][];
}

/** Brings the viewer page to life. It is called from the head, before the pictures are read. */
export async function startViewer(
  makeCamera: typeof panZoom,
  makePicker: typeof edgePicker,
): Promise<void> {
  const noMoreScripts = { httpEquiv: "Content-Security-Policy", content: "script-src 'none'" };
  document.head.append(Object.assign(document.createElement("meta"), noMoreScripts));
  await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));

  const MOST_LISTED = 200;
  const byId = (id: string): HTMLElement => document.getElementById(id)!;
  const { kind, labels, conflicts }: ViewerData = JSON.parse(byId("data").textContent!);
  const stage = byId("stage");
  const layers = [...stage.children].map((svg) => indexed(svg as SVGSVGElement));
  let layer = layers[1], hovered: number | undefined, kept: number | undefined;
  let undo: (() => void)[] = [];

  /** Finds each item's elements in a picture, and the shapes inside them. */
  function indexed(svg: SVGSVGElement): {
    svg: SVGSVGElement;
    groups: Element[][];
    shapes: SVGGraphicsElement[][];
    picker?: Picker;
  } {
    const groups = labels.map((): Element[] => []);
    for (const element of svg.querySelectorAll("[class*=item-]")) {
      const item = Number(
        [...element.classList].findLast((name) => /^item-\d+$/.test(name))?.slice(5),
      );
      if (!groups[item]) continue;
      groups[item].push(element);
      element.setAttribute("data-item", String(item));
    }
    const shapes = groups.map((own) =>
      own.flatMap((group) => [group, ...group.querySelectorAll("*")])
        .filter((element) => element instanceof SVGGeometryElement)
    );
    return { svg, groups, shapes };
  }

  function itemAt(event: MouseEvent, reach: number): number | undefined {
    if (kind === "edge") {
      layer.picker ??= makePicker(layer.svg, layer.shapes);
      const near = layer.picker(event.clientX, event.clientY, reach);
      if (near !== undefined) return near;
    }
    const under = document.elementsFromPoint(event.clientX, event.clientY)
      .map((element) => element.closest("[data-item]")).find(Boolean);
    return under ? Number(under.getAttribute("data-item")) : undefined;
  }

  /** Fades everything but the chosen item and those that it conflicts with. */
  function highlight(): void {
    for (const step of undo.reverse()) step();
    undo = [];
    const chosen = kept ?? hovered;
    stage.classList.toggle("focused", chosen !== undefined);
    if (chosen === undefined) return;
    const shapes = layer.shapes[chosen];
    const pixel = 1 / (shapes[0] ?? layer.svg).getScreenCTM()!.a;
    for (const item of [chosen, ...conflicts[chosen]]) {
      for (const group of layer.groups[item]) {
        group.setAttribute("data-lit", item === chosen ? "chosen" : "conflict");
        undo.push(() => group.removeAttribute("data-lit"));
      }
    }
    for (const shape of shapes) {
      const width = parseFloat(getComputedStyle(shape).strokeWidth);
      const copy = shape.cloneNode() as SVGElement; // drawn last, so that nothing covers it
      for (const name of ["id", "class", "data-item", "data-lit"]) copy.removeAttribute(name);
      Object.assign(
        copy.style,
        kind === "edge"
          ? { strokeWidth: width + 3 * pixel }
          : { strokeWidth: 2.5 * pixel, stroke: "#000", fill: "none", vectorEffect: "none" },
      );
      shape.parentNode!.append(copy);
      undo.push(() => copy.remove());
    }
  }

  function element(tag: string, ...children: (string | Node)[]): HTMLElement {
    const made = document.createElement(tag);
    made.append(...children);
    return made;
  }

  function named(tag: string, item: number): HTMLElement {
    const swatch = element("i"), [shape] = layer.shapes[item];
    const { stroke, fill } = shape ? getComputedStyle(shape) : { stroke: "none", fill: "none" };
    swatch.style.backgroundColor = kind === "edge" && stroke !== "none" ? stroke : fill;
    return element(tag, swatch, labels[item]);
  }

  function refresh(): void {
    highlight();
    const chosen = kept ?? hovered, details = byId("details");
    if (chosen === undefined) return details.replaceChildren();
    const others = conflicts[chosen], more = others.length - MOST_LISTED;
    const count = `${others.length || "no"} ${kind}${others.length === 1 ? "" : "s"}`;
    details.replaceChildren(
      named("h2", chosen),
      element("p", `${kind === "edge" ? "Collides with" : "Borders"} ${count}`),
      element("ul", ...others.slice(0, MOST_LISTED).map((item) => named("li", item))),
      more > 0 ? `and ${more} more` : "",
    );
  }

  function show(which: number): void {
    layer = layers[which];
    for (const { svg } of layers) {
      svg.toggleAttribute("hidden", svg !== layer.svg);
      byId(`show-${svg.id}`).setAttribute("aria-pressed", String(svg === layer.svg));
    }
    // The drawing's own background, if it has one, goes on past its border.
    const first = layer.svg.querySelector<SVGGraphicsElement>("rect, polygon, path, ellipse");
    const area = (of: Element): number =>
      of.getBoundingClientRect().width * of.getBoundingClientRect().height;
    const fills = first?.matches("rect, polygon") &&
      !first.closest("[data-item], .node, .cluster") &&
      area(first) > 0.9 * area(layer.svg.firstElementChild!);
    stage.style.backgroundColor = fills ? getComputedStyle(first!).fill : "";
    refresh();
  }

  function keep(item?: number): void {
    [kept, hovered] = [item, undefined];
    refresh();
  }

  const camera = makeCamera(stage, layers.map(({ svg }) => svg), {
    hover(event) {
      const item = event && itemAt(event, 8);
      stage.classList.toggle("over-item", item !== undefined);
      if (item === hovered) return;
      hovered = item;
      refresh();
    },
    tap: (event) => keep(itemAt(event, 14)),
    viewChanged: highlight,
  });

  function step(by: number): void {
    const from = kept ?? hovered ?? (by > 0 ? -1 : 0);
    if (labels.length > 0) keep((from + by + labels.length) % labels.length);
  }

  const actions: [keys: string, button: string | undefined, act: () => void][] = [
    ["b", "show-before", () => show(0)],
    ["a", "show-after", () => show(1)],
    ["+ =", "zoom-in", () => camera.zoom(1.5)],
    ["- _", "zoom-out", () => camera.zoom(1 / 1.5)],
    ["0", "zoom-fit", camera.fit],
    ["arrowleft", undefined, () => camera.pan(80, 0)],
    ["arrowright", undefined, () => camera.pan(-80, 0)],
    ["arrowup", undefined, () => camera.pan(0, 80)],
    ["arrowdown", undefined, () => camera.pan(0, -80)],
    ["n", undefined, () => step(1)],
    ["p", undefined, () => step(-1)],
    ["escape", undefined, () => keep()],
  ];
  for (const [, button, act] of actions) if (button) byId(button).addEventListener("click", act);
  document.addEventListener("keydown", (event) => {
    const action = actions.find(([keys]) => keys.split(" ").includes(event.key.toLowerCase()));
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action[2]();
  });
  camera.fit();
  show(1);
}
