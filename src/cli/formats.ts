/** What each command can write. The first is its default. */
export const FORMATS = {
  bill: ["table", "csv", "json", "xlsx"],
  audit: ["table", "csv", "json", "xlsx"],
  dispute: ["pdf", "xlsx"],
  check: ["table", "json", "xlsx", "pdf"],
  read: ["table", "json"],
  summarize: ["csv", "xlsx"],
  sql: ["sql"],
  list: ["table", "json"],
  export: ["json", "csv", "xlsx"],
  schema: ["json"],
  close: ["table", "json"],
  aging: ["table", "csv", "json"],
  journal: ["table", "csv", "json"],
  changes: ["table", "csv", "json"],
} as const;

export type Format = (typeof FORMATS)[keyof typeof FORMATS][number];

/** The options that say where a command's result goes. */
export interface OutputOptions<Chosen extends Format> {
  format?: Chosen;
  out?: string;
}

export type OutputOptionsOf<Name extends keyof typeof FORMATS> = OutputOptions<(typeof FORMATS)[Name][number]>;
