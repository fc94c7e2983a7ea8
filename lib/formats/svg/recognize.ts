import { xmlRoot } from "../starts.ts";

/** Whether a text is XML whose first element is `svg`. */
export function isSvg(text: string): boolean {
  return xmlRoot(text) === "svg";
}
