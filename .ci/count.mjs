// Usage: node .ci/count.mjs FOLDER_OF_JEST_REPORTS FAILED_STEPS
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const [folder, failedSteps] = process.argv.slice(2);
const reports = readdirSync(folder).map((name) => JSON.parse(readFileSync(join(folder, name), "utf8")));
const sum = (count) => reports.reduce((total, report) => total + count(report), 0);

const skipped = sum((report) => report.numPendingTests + report.numTodoTests);
if (skipped > 0) console.log(`${skipped} skipped, which counts as failing here.`);
const failedTests = sum((report) => report.numFailedTests + report.numRuntimeErrorTestSuites);
const failed = Math.max(failedTests, Number(failedSteps)) + skipped;
console.log(`${sum((report) => report.numPassedTests)} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
