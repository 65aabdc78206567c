// Every function but EXPLAIN, which is built on these. A file listed here exports custom functions and nothing else.
export * from "./audit";
export * from "./bill";
export * from "./books";
export * from "./check";
export * from "./clauses";
export * from "./compare";
export * from "./jurisdiction";
export * from "./ledger";
