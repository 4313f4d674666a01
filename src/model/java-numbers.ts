// Numbers as Java's Double.toString and Float.toString print them.

export function formatDouble(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e-3 && size < 1e7) return Number.isInteger(value) ? `${value}.0` : String(value);
  return special(value) ?? layOut(value.toExponential());
}

export function formatFloat(value: number): string {
  const single = Math.fround(value);
  const text = special(single);
  if (text !== undefined) return text;
  // Java always gives two digits, so the second is the nearest and not just a zero.
  let fractionDigits = 1;
  while (Math.fround(Number(single.toExponential(fractionDigits))) !== single) fractionDigits++;
  return formatDouble(Number(single.toExponential(fractionDigits)));
}

function special(value: number): string | undefined {
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  return Number.isFinite(value) ? undefined : String(value);
}

function layOut(exponential: string): string {
  if (exponential.endsWith('5e-324')) return exponential.replace('5e', '4.9E');
  const [digits, exponent] = exponential.split('e') as [string, string];
  return `${digits.includes('.') ? digits : `${digits}.0`}E${Number(exponent)}`;
}
