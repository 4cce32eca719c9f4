/** Packed and zoned decimal. Readers give undefined where the hardware would raise a data exception. */

const isNegativeSign = (sign: number): boolean => sign === 0xb || sign === 0xd;

/** This many digits always fit in a number. */
const SAFE_DIGITS = 15;

/** The digits are every `step`th half byte, from `first` up to `end`. */
function readDecimal(bytes: Buffer, first: number, end: number, step: number, sign: number): bigint | undefined {
  if (sign < 0xa || first >= end) return undefined;
  let high = 0n;
  let low = 0;
  let digits = 0;
  for (let half = first; half < end; half += step) {
    const digit = half & 1 ? bytes[half >> 1]! & 0xf : bytes[half >> 1]! >> 4;
    if (digit > 9) return undefined;
    if (digits === SAFE_DIGITS) {
      high = high * 10n ** BigInt(SAFE_DIGITS) + BigInt(low);
      low = digits = 0;
    }
    low = low * 10 + digit;
    digits++;
  }
  const value = high === 0n ? BigInt(low) : high * 10n ** BigInt(digits) + BigInt(low);
  return isNegativeSign(sign) ? -value : value;
}

function digitsOf(value: bigint, count: number): string {
  const digits = (value < 0n ? -value : value).toString();
  if (digits.length > count) throw new RangeError(`${value} does not fit in ${count} digits`);
  return digits.padStart(count, '0');
}

export function readPacked(bytes: Buffer): bigint | undefined {
  return readDecimal(bytes, 0, 2 * bytes.length - 1, 1, (bytes[bytes.length - 1] ?? 0) & 0xf);
}

export function writePacked(value: bigint, length: number, positiveSign: 'c' | 'f' = 'c'): Buffer {
  return Buffer.from(digitsOf(value, length * 2 - 1) + (value < 0n ? 'd' : positiveSign), 'hex');
}

/** Only the last byte's zone counts, as with the PACK instruction. */
export function readZoned(bytes: Buffer): bigint | undefined {
  return readDecimal(bytes, 1, 2 * bytes.length, 2, (bytes[bytes.length - 1] ?? 0) >> 4);
}

export function writeZoned(value: bigint, length: number, positiveSign: 'c' | 'f' = 'f'): Buffer {
  const digits = digitsOf(value, length);
  const bytes = Buffer.allocUnsafe(length);
  for (let at = 0; at < length; at++) {
    const zone = at < length - 1 ? 0xf : value < 0n ? 0xd : parseInt(positiveSign, 16);
    bytes[at] = (zone << 4) | (digits.charCodeAt(at) & 0xf);
  }
  return bytes;
}
