// Every function but EXPLAIN, which is built on these. A file listed here exports custom functions and nothing else.
export * from "./clauses";
export * from "./audit";
export * from "./bill";
export * from "./compare";
export * from "./definition";
export * from "./jurisdiction";
export * from "./month";
