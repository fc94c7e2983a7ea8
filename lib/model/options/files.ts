import { type Declarations, SWITCH, text } from "./declare.ts";

/** How to read a file, and what to write. */
export interface FileOptions {
  /** What to write, by its name or extension, such as `svg`. Default: the format of the input. */
  format?: string;
  /** The input's file name. It titles a page, and stands in warnings. */
  name?: string;
  /** Take a square matrix as rows against columns. */
  bipartite?: boolean;
  /** Keep only the largest connected part of a matrix. */
  largestComponent?: boolean;
}

export const FILE_OPTIONS: Declarations<FileOptions> = {
  format: {
    rule: text("the name of a format"),
    value: "FORMAT",
    help: "what to write (default: what the extension of -o names, or else the input's format)",
  },
  name: { rule: { ...text("a file name"), written: undefined } },
  bipartite: {
    rule: SWITCH,
    help: "take a square matrix as rows against columns",
    suits: "matrix",
  },
  largestComponent: {
    rule: SWITCH,
    help: "keep only the largest connected part of a matrix",
    suits: "matrix",
  },
};
