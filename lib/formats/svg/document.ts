import type { Read } from "../document.ts";
import { placedSvg } from "./placed.ts";

export const read: Read = ({ text, encoding }, run) => ({
  place: () => placedSvg(text, run, encoding),
});
