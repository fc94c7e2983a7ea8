import { host } from "./host.ts";

export interface ProgressLine {
  /** With `atOnce`, for a step that may be long and cannot report, it does not wait for the second. */
  show(text: string, atOnce?: boolean): void;
  /** Erases the line; call it before printing anything else. */
  clear(): void;
}

/** One line on stderr that rewrites itself. It shows only on a terminal, and only after a second. */
export function progressLine(): ProgressLine {
  let due = performance.now() + 1000, visible = false;
  return {
    show(text, atOnce = false): void {
      if (performance.now() < due && !atOnce) return;
      due = performance.now() + 100;
      if (!host.isTerminal("stderr")) return;
      host.tell(`\r\x1b[K${text.slice(0, host.columns() - 1)}`);
      visible = true;
    },
    clear(): void {
      if (visible) host.tell("\r\x1b[K");
      visible = false;
    },
  };
}
