// Every function but EXPLAIN, which is built on these. A file listed here exports custom functions and nothing else.
export * from "./clauses";
