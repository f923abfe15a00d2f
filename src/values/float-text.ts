/** Java writes plain digits from 0.001 up to ten million, and always shows a fraction. */
export function doubleText(n: number): string {
  if (!Number.isFinite(n)) return String(n);
  if (n === 0) return Object.is(n, -0) ? '-0.0' : '0.0';

  const withFraction = (digits: string) => (digits.includes('.') ? digits : `${digits}.0`);
  const size = Math.abs(n);
  if (size >= 1e-3 && size < 1e7) return withFraction(String(n));

  const [mantissa, exponent] = n.toExponential().split('e');
  return `${withFraction(mantissa)}E${Number(exponent)}`;
}

/** The fewest digits that still name this 32-bit float. */
export function floatText(n: number): string {
  if (!Number.isFinite(n) || n === 0) return doubleText(n);

  let digits = 2;
  while (Math.fround(Number(n.toPrecision(digits))) !== n) digits++;
  return doubleText(Number(n.toPrecision(digits)));
}
