/** The exercises of notebook 6. */
import { checker, isNear, notYet, quoted, right } from "./verdict.ts";

/** The paper's cdiff in the cube [0, 0.7]³, by the number of halvings that each ε means. */
const PUBLISHED = [[3, 0.866], [6, 0.974], [9, 0.988], [13, 0.99], [16, 0.99]];

/** A function that predicts the paper's table of ε. */
export const predictedCdiff = checker((predict: (halvings: number) => number) => {
  for (const [halvings, published] of PUBLISHED.toReversed()) {
    const given = predict(halvings);
    if (isNear(given, published, 0.001)) continue;
    const hint = halvings === 16
      ? "How far apart can four points of the cube be?"
      : "The search returns centres of cells, and those lie short of the corners.";
    return notYet(
      `After ${halvings} halvings yours gives ${
        quoted(given)
      }, and the paper ${published}. ${hint}`,
    );
  }
  return right("That gives all five published figures, with no drawing at all.");
});

type Row = Record<string, number>;

const FIGURES = ["edges", "collisions", "clique"];

/** The figure of a drawing that best foretells a low cdiff. */
export const fairestPredictor = checker((figure: string, rows: Row[]) => {
  if (!FIGURES.includes(figure)) return notYet(`Choose one of ${FIGURES.map(quoted).join(", ")}.`);
  const couples = rows.flatMap((a, at) => rows.slice(0, at).map((b) => [a, b]));
  const misses = (name: string): number =>
    couples.filter(([a, b]) => (a[name] - b[name]) * (a.cliqueCdiff - b.cliqueCdiff) > 0).length;
  const tally =
    `Of ${couples.length} pairs of drawings, there are ${misses(figure)} in which the ` +
    `one with the larger ${quoted(figure)} has the higher cdiff.`;
  if (FIGURES.some((other) => misses(other) < misses(figure))) {
    return notYet(`${tally} Another figure is wrong less often.`);
  }
  return right(`${tally} No other figure is wrong less often.`);
});
