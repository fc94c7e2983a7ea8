/// <reference lib="dom" />
// Runs in the page, copied there as text, so the function may use nothing from outside itself.

/** Moves the view. Distances are in the screen's pixels. */
export interface Camera {
  zoom(factor: number): void;
  pan(dx: number, dy: number): void;
  fit(): void;
}

/** What the pointer does, when it is not moving the view. */
export interface PointerActions {
  hover(event?: MouseEvent): void;
  tap(event: MouseEvent): void;
  viewChanged(): void;
}

/** Lets the wheel, a drag and a pinch on `stage` move all of `layers` together. */
export function panZoom(stage: HTMLElement, layers: SVGSVGElement[], on: PointerActions): Camera {
  const { width, height } = layers.at(-1)!.viewBox.baseVal;
  let x = width / 2, y = height / 2; // the point of the picture at the middle of the stage
  let magnification = 1;

  function scale(): number {
    const fitting = Math.min(stage.clientWidth / width, stage.clientHeight / height);
    return magnification * Math.min(3, 0.96 * fitting || 1);
  }

  function pan(dx: number, dy: number): void {
    x = Math.max(0, Math.min(width, x - dx / scale()));
    y = Math.max(0, Math.min(height, y - dy / scale()));
    const across = stage.clientWidth / scale(), down = stage.clientHeight / scale();
    const viewBox = `${x - across / 2} ${y - down / 2} ${across} ${down}`;
    for (const layer of layers) layer.setAttribute("viewBox", viewBox);
    on.viewChanged();
  }

  /** Zooms, keeping what is at a point of the screen in its place. */
  function zoomAt(factor: number, clientX: number, clientY: number): void {
    const box = stage.getBoundingClientRect(), old = magnification;
    magnification = Math.max(0.5, Math.min(500, old * factor));
    const shift = 1 - magnification / old;
    pan(shift * (clientX - box.x - box.width / 2), shift * (clientY - box.y - box.height / 2));
  }

  stage.addEventListener("wheel", (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode ? 30 : 1) * (event.ctrlKey ? 4 : 1);
    zoomAt(2 ** (-pixels / 400), event.clientX, event.clientY);
  }, { passive: false });

  const pressed = new Map<number, PointerEvent>();
  let travelled = 0;
  stage.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    travelled = pressed.size === 0 ? 0 : Infinity;
    pressed.set(event.pointerId, event);
    stage.setPointerCapture(event.pointerId);
  });
  stage.addEventListener("pointermove", (event) => {
    const last = pressed.get(event.pointerId);
    if (!last) return on.hover(event);
    pressed.set(event.pointerId, event);
    const dx = event.clientX - last.clientX, dy = event.clientY - last.clientY;
    travelled += Math.hypot(dx, dy);
    const other = [...pressed.values()].find((finger) => finger !== event);
    if (other) {
      const [was, is] = [last, event].map(({ clientX, clientY }) =>
        Math.max(1, Math.hypot(clientX - other.clientX, clientY - other.clientY))
      );
      zoomAt(is / was, (last.clientX + other.clientX) / 2, (last.clientY + other.clientY) / 2);
    }
    pan(dx / pressed.size, dy / pressed.size);
  });
  stage.addEventListener("pointerup", (event) => {
    if (pressed.delete(event.pointerId) && travelled < 6) on.tap(event);
  });
  stage.addEventListener("pointercancel", (event) => pressed.delete(event.pointerId));
  stage.addEventListener("pointerleave", () => on.hover());
  new ResizeObserver(() => pan(0, 0)).observe(stage);

  return {
    pan,
    zoom(factor) {
      const box = stage.getBoundingClientRect();
      zoomAt(factor, box.x + box.width / 2, box.y + box.height / 2);
    },
    fit() {
      [x, y, magnification] = [width / 2, height / 2, 1];
      pan(0, 0);
    },
  };
}
