/** What the page and its worker say to each other. The worker does one job at a time. */
import type { Place } from "../../../lib/model/errors.ts";
import type { ClarifyOptions, Progress } from "../../../lib/model/options/all.ts";

export interface Job {
  input: string | Uint8Array;
  options: ClarifyOptions;
}

interface Ended {
  /** The options that do not suit this input, and were left out. */
  unsuited: string[];
}

export interface Done extends Ended {
  bytes: Uint8Array;
  text: string;
  format: string;
  summary: string;
  warnings: string[];
}

export interface Failed extends Ended {
  error: string;
  place?: Place;
}

/** What only the page can do. */
export type Need = { need: "graphviz" } | { need: "mermaid"; source: string };

/** The text that meets a need, or why there is none. */
export type Answer = { answer: string } | { refusal: string };

export type FromWorker = Done | Failed | Need | Progress;
export type ToWorker = Job | Answer;
