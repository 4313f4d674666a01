// Numbers as Java's Double.toString and Float.toString print them.

export function formatDouble(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e-3 && size < 1e7) return Number.isInteger(value) ? `${value}.0` : String(value);
  return special(value) ?? largeWhole(value, 53) ?? layOut(value.toExponential());
}

export function formatFloat(value: number): string {
  const single = Math.fround(value);
  const text = special(single) ?? largeWhole(single, 24);
  if (text !== undefined) return text;
  // Java always gives two digits, so the second is the nearest and not just a zero.
  let fractionDigits = 1;
  while (Math.fround(Number(single.toExponential(fractionDigits))) !== single) fractionDigits++;
  // Of two that are equally near, Java takes the even one.
  const longer = single.toExponential(fractionDigits + 1);
  const roundsDown = Number(longer) === single && /[02468]5e/.test(longer);
  const shortest = Number(
    roundsDown ? longer.replace('5e', 'e') : single.toExponential(fractionDigits),
  );
  return Math.abs(shortest) < 1e7 ? formatDouble(shortest) : layOut(shortest.toExponential());
}

function special(value: number): string | undefined {
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  return Number.isFinite(value) ? undefined : String(value);
}

/** Java 17 prints what fits a long from its exact digits, which may be more than it needs. */
function largeWhole(value: number, precision: number): string | undefined {
  const size = Math.abs(value);
  if (size < 2 ** precision || size >= 2 ** 63) return undefined;
  const whole = BigInt(size);
  const spareBits = Math.max(whole.toString(2).length - precision - 2, 0);
  const unit = 10n ** BigInt(Math.floor(spareBits * Math.log10(2)));
  const digits = String(((whole + unit / 2n) / unit) * unit);
  const fraction = digits.slice(1).replace(/0+$/, '') || '0';
  return `${value < 0 ? '-' : ''}${digits[0]}.${fraction}E${digits.length - 1}`;
}

function layOut(exponential: string): string {
  if (exponential.endsWith('5e-324')) return exponential.replace('5e', '4.9E');
  const [digits, exponent] = exponential.split('e') as [string, string];
  return `${digits.includes('.') ? digits : `${digits}.0`}E${Number(exponent)}`;
}
