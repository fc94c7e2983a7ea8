import { ClarifyError } from "../../model/errors.ts";
import type { Read } from "../document.ts";

export const read: Read = () => {
  throw new ClarifyError("it is SVG, which clarify does not read");
};
