// How the digits that a switch recorded become a phone number. The SQL query is written from these same tables, so
// their patterns keep to what RE2, Java and PostgreSQL read alike.

/** What surrounds a number, in the order of removal. A pattern with `keep` leaves its first group. */
export const WRAPPINGS: readonly (readonly [pattern: string, keep?: "first group"])[] = [
  ["^[^<>]*<([^<>]*)>.*$", "first group"],
  ["^'?(sips?:|tel:)?"],
  ["[@;].*$"],
  ["(x|ext[.]?) ?[0-9]{1,6}$"],
  ["^([0-9]{10,})[.,]00?$", "first group"],
  ["[\\s().,/\u00a0\u2010\u2011\u2012\u2013\u2014\u2015-]"],
  // A masked line number, a closing #, a service code such as *67, and a tech prefix that ends in # or *.
  ["([x*]{4}|#)$"],
  ["^([*][0-9]{2})+"],
  ["^[0-9*+]+[#*]"],
  // An outside line or a carrier code before an international call.
  ["^(?:9|9?101[0-9]{4})(011[0-9]{8,})$", "first group"],
];

/** A number that a spreadsheet has rounded. */
export const ROUNDED = "^[+]?[1-9][0-9]{2}0{8,}$";

interface DiallingRule {
  pattern: string;
  /** True when the rule holds only if the last ten digits are a number in a known area code. */
  ifListed?: true;
  /** A number is how many characters stand before the country code. */
  read: "last ten" | "exchange" | "two ways" | number;
}

/** The first rule that holds decides. Digits that meet none cannot be placed. */
export const DIALLING_RULES: readonly DiallingRule[] = [
  { pattern: "^([+]?1)?[0-9]{10}$", read: "last ten" },
  { pattern: "^[2-9][0-9]{2}[2-9][0-9]{2}$", read: "exchange" },
  // Denmark, Norway and Singapore have ten digits in all. Other such numbers may be ours, without their 1.
  { pattern: "^([+]|011)([2389][0-9]|4[0-4689]|[57][0-9]|6[0-46-9])[0-9]{8}$", ifListed: true, read: "two ways" },
  { pattern: "^[+][0-9]{3,}1[0-9]{10}$", ifListed: true, read: "last ten" },
  { pattern: "^[+][0-9]+$", read: 1 },
  { pattern: "^011[0-9]+$", read: 3 },
  // A number cell drops the 0 of 011.
  { pattern: "^11(3[1-49]|4[1-9]|5[257]|61|8[16]|91)[0-9]{9,10}$", read: 2 },
  // These are also whole foreign numbers, written without a plus.
  { pattern: "^(00[2-9][0-9]{10,11}|(49|5[245]|62|86)[0-9]{11}|(234|880|964)[0-9]{10})$", read: "two ways" },
  { pattern: "^([089]|0[0-9]|11|9[19]|[0-9]{3,12})[0-9]{10}$", ifListed: true, read: "last ten" },
  { pattern: "^11[0-9]{10,}$", read: 2 },
];
