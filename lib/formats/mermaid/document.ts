import { ClarifyError } from "../../model/errors.ts";
import type { Read } from "../document.ts";

export const read: Read = () => {
  throw new ClarifyError("it is Mermaid, which clarify does not read");
};
