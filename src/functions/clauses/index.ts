export * from "./factors";
export * from "./outages";
export * from "./payment";
export * from "./rates";
export * from "./transport";
