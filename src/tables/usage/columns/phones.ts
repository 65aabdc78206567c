import { placeOf, placeOfDigits } from "../../../values/phone";
import { MISSING, type Place } from "../../../values/places";
import { CLOSE, DIGIT_ZERO, HYPHEN, OPEN, PLUS, POINT, SPACE, UNSEEN } from "../cells/codes";
import { ASCII, copyAscii, type Row } from "../row";

/** 0 when all four bytes are digits. */
function nonDigits(word: number): number {
  return ((word & 0xf0f0f0f0) ^ 0x30303030) | (((word + 0x06060606) & 0xf0f0f0f0) ^ 0x30303030);
}

/** Ten bare digits, read four at a time. Past the area code, only the exchange's first digit bears on the place. */
function scanBare(bytes: DataView, start: number): Place {
  const first = bytes.getInt32(start);
  if ((nonDigits(first) | nonDigits(bytes.getInt32(start + 4)) | nonDigits(bytes.getInt32(start + 6))) !== 0)
    return UNSEEN;
  const area = ((first >> 24) & 15) * 100 + ((first >> 16) & 15) * 10 + ((first >> 8) & 15);
  return area < 200 || (first & 15) === 0 ? UNSEEN : placeOfDigits(area, (first & 15) * 1_000_000);
}

function scanPlace(bytes: DataView, start: number, end: number): Place {
  if (end <= start) return MISSING;
  const bare = end - start === 10 ? scanBare(bytes, start) : UNSEEN;
  return bare === UNSEEN ? scanPunctuated(bytes, start, end) : bare;
}

/** Ten digits, after any `1` or `+1`, among any brackets, dashes, dots and spaces. */
function scanPunctuated(bytes: DataView, start: number, end: number): Place {
  let at = bytes.getUint8(start) === PLUS ? start + 1 : start;
  if (at < end && bytes.getUint8(at) === DIGIT_ZERO + 1) at++;
  else if (at > start) return UNSEEN;
  let area = 0;
  let rest = 0;
  let digits = 0;
  for (; at < end; at++) {
    const byte = bytes.getUint8(at);
    const digit = byte - DIGIT_ZERO;
    if (digit >>> 0 > 9) {
      if (byte !== HYPHEN && byte !== SPACE && byte !== OPEN && byte !== CLOSE && byte !== POINT) return UNSEEN;
    } else if (digits++ < 3) area = (area * 10 + digit) | 0;
    else rest = (rest * 10 + digit) | 0;
  }
  return digits === 10 && area >= 200 && rest !== 0 ? placeOfDigits(area, rest) : UNSEEN;
}

function placeOfNumber(value: number): Place {
  if (value === 0) return MISSING;
  const national = value >= 1e10 ? value - 1e10 : value;
  const area = Math.floor(national / 1e7);
  const rest = national - area * 1e7;
  return area >= 200 && area < 1000 && rest > 0 && Number.isInteger(rest) ? placeOfDigits(area, rest) : UNSEEN;
}

/** Where the phone number in a row's column is. `index` is -1 when the table has no such column. */
export function readPlace(row: Row, index: number): Place {
  if (index < 0) return MISSING;
  let place = UNSEEN;
  if (row.cells) {
    const cell = row.cells[index];
    if (typeof cell === "number") place = placeOfNumber(cell);
    else if (typeof cell === "string" && copyAscii(cell)) place = scanPlace(ASCII, 0, cell.length);
  } else {
    place = scanPlace(row.bytes, row.start(index), row.end(index));
  }
  return place === UNSEEN ? placeOf(row.cell(index)) : place;
}
