/** Weights as spreadsheets write them, in any country. */

/** Digits in threes, with an apostrophe or a space between them. */
const SPACED = /^[-+]?\d{1,3}(?:[\s'’]\d{3})+(?:[.,]\d+)?$/;
const WITH_POINT = /^[-+]?(?:(?:\d+|[1-9]\d{0,2}(?:,\d{3})+)(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const WITH_COMMA = /^[-+]?(?:(?:\d+|[1-9]\d{0,2}(?:\.\d{3})+)(?:,\d*)?|,\d+)(?:e[-+]?\d+)?$/i;

/**
 * The number in each cell of a column, if it has one. 1,250 is a little over one in some countries,
 * and over a thousand in others, so it is read only where the other cells show which.
 */
export function readWeights(cells: string[]): (number | undefined)[] {
  const readings = cells.map(readingsOf);
  const showsPoint = readings.some(({ point, comma }) => !isNaN(point) && isNaN(comma));
  const showsComma = readings.some(({ point, comma }) => isNaN(point) && !isNaN(comma));

  function chosen({ point, comma }: Readings, cell: string): number {
    if (isNaN(point)) return comma;
    if (isNaN(comma) || point === comma) return point;
    if (showsPoint !== showsComma) return showsPoint ? point : comma;
    return cell.includes(",") ? NaN : point;
  }

  return readings.map((each, row) => {
    const weight = chosen(each, cells[row]);
    return Number.isFinite(weight) ? weight : undefined;
  });
}

/** What a cell means with a decimal point, and with a decimal comma. NaN where it cannot be so. */
interface Readings {
  point: number;
  comma: number;
}

function readingsOf(cell: string): Readings {
  const typed = cell.normalize("NFKC").replace("−", "-");
  const signed = typed.replace(/ ?%$/, "");
  const whole = signed === typed ? 1 : 100;
  const text = SPACED.test(signed) ? signed.replace(/[\s'’]/g, "") : signed;
  const point = WITH_POINT.test(text) ? Number(text.replaceAll(",", "")) : NaN;
  const comma = WITH_COMMA.test(text) ? Number(text.replaceAll(".", "").replace(",", ".")) : NaN;
  return { point: point / whole, comma: comma / whole };
}
