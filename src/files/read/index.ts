export { readSheets, type Sheet } from "./sheets";
export { browserSource, type FileSource } from "./source";
export { readTableFile } from "./table";
export { readUsageFile, type Progress } from "./usage";
