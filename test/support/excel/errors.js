/** An error as Excel reports it, by one of the codes in Microsoft's "Error handling" page. */
export class ExcelError extends Error {
  constructor(code, message = code) {
    super(message);
    this.code = code;
  }
}

export function refuseUnless(condition, code, message) {
  if (!condition) throw new ExcelError(code, message);
}

export const requireArgument = (condition, message) => refuseUnless(condition, "InvalidArgument", message);

/** The member of that name. One that the host does not know fails the test, for it would prove nothing to accept it. */
export function known(members, name, what) {
  if (!members || !Object.hasOwn(members, name)) throw new Error(`The simulated host does not know ${what} ${name}.`);
  return members[name];
}
