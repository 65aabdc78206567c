/** What two spellings of one customer share. A spreadsheet turns the carrier code 0288 into 288, so those are equal. */
export function customerKey(customer: string): string {
  return customer
    .trim()
    .toLowerCase()
    .replace(/^0+(?=\d+$)/, "");
}
