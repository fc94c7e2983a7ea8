/** Makes a result show as a picture when it is the last expression of a Jupyter cell. */
export function displayAs<T extends object>(result: T, svg: () => string | Promise<string>): T {
  return Object.defineProperty(result, Symbol.for("Jupyter.display"), {
    value: async () => ({ "image/svg+xml": await svg() }),
  });
}
