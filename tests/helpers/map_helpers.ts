// Small maps for the tests of maps, and the atlases from npm.

export const rectangle = (x, y, width = 1, height = width) => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
  [x, y],
];

export const feature = (name, ...rings) => ({
  type: "Feature",
  properties: { name },
  geometry: { type: "Polygon", coordinates: rings },
});

export const collection = (...features) => ({ type: "FeatureCollection", features });

/** For example, atlas("us-atlas/states-10m"). */
export const atlas = async (name) =>
  (await import(`${name}.json`, { with: { type: "json" } })).default;

/** Whether the rings, filled by the even-odd rule, cover a point. */
export function covers(rings, x, y) {
  let inside = false;
  for (const ring of rings) {
    ring.forEach(([ax, ay], at) => {
      const [bx, by] = ring[(at + 1) % ring.length];
      if (ay > y !== by > y && x < ax + (bx - ax) * (y - ay) / (by - ay)) inside = !inside;
    });
  }
  return inside;
}

/** Unit squares in a row, each with these properties. */
export const rowOf = (...properties) =>
  collection(
    ...properties.map((own, x) => ({ ...feature("", rectangle(x, 0)), properties: own })),
  );

/** Squares that meet four at each corner, row by row. */
export const chessboard = (side) =>
  collection(...Array.from(
    { length: side * side },
    (_, at) => feature(`square ${at}`, rectangle(at % side, Math.floor(at / side))),
  ));

export const fillsOf = ({ regions }) => regions.map(({ color }) => color);

/** Each piece of text in a picture. */
export const textsOf = (svg) => [...svg.matchAll(/<text[^>]*>([^<]*)</g)].map((match) => match[1]);

/** The result of a call that is given an `onWarning`, and what it warned of. */
export async function withWarnings(call) {
  const warnings = [];
  return { result: await call((message) => warnings.push(message)), warnings };
}
