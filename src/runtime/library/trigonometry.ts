// The JVM's sine and cosine are nearly always the nearest double, and V8's are often one off.
// That shows in printed Reals, so these are computed in fixed point and rounded once.

const BITS = 192n;
const ONE = 1n << BITS;
const SCALE = 2 ** Number(BITS);
/** Outside these sizes, the bits do not suffice or nothing is gained. */
const SMALLEST = 2 ** -30;
const LARGEST = 2 ** 40;

let fullTurn: bigint | undefined;

export function sine(x: number): number {
  return isInRange(x) ? Number(series(x, 1n)) / SCALE : Math.sin(x);
}

export function cosine(x: number): number {
  return isInRange(x) ? Number(series(x, 0n)) / SCALE : Math.cos(x);
}

function isInRange(x: number): boolean {
  return Math.abs(x) > SMALLEST && Math.abs(x) < LARGEST;
}

/** Taylor's series, over the odd or the even powers. */
function series(radians: number, firstPower: 0n | 1n): bigint {
  // Machin's formula.
  fullTurn ??= 32n * arcCotangent(5n) - 8n * arcCotangent(239n);
  const x = BigInt(radians * SCALE) % fullTurn;
  const square = (x * x) >> BITS;
  let sum = 0n;
  let term = firstPower === 0n ? ONE : x;
  for (let power = firstPower; term !== 0n; power += 2n) {
    sum += term;
    term = -((term * square) >> BITS) / ((power + 1n) * (power + 2n));
  }
  return sum;
}

function arcCotangent(n: bigint): bigint {
  let sum = 0n;
  for (let k = 1n, power = ONE / n; power !== 0n; k += 2n, power /= -(n * n)) sum += power / k;
  return sum;
}
