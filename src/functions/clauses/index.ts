export * from "./factors";
