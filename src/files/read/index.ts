export { readSheets, type Sheet } from "./sheets";
export { browserSource } from "./source";
export { readTableFile } from "./table";
export { readUsageFile } from "./usage";
