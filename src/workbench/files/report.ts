/** What the user is told once a file is opened or saved. */
export interface Report {
  done: string;
  /** What was not carried over, a sentence each. */
  notes: string[];
}
