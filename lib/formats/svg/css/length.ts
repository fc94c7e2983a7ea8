const PIXELS = { pt: 96 / 72, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, em: 16, ex: 8 };

/** A length in user units, where 100% is `whole`. */
export function lengthOf(text: string | undefined, whole: number): number | undefined {
  const amount = parseFloat(text ?? "");
  if (isNaN(amount)) return undefined;
  const unit = /(?:%|[a-z]{2})$/.exec(text!.trim())?.[0];
  return amount * (unit === "%" ? whole / 100 : PIXELS[unit as keyof typeof PIXELS] ?? 1);
}
