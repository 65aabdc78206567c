import { compared, projectFile, runProcess } from "../measure.mjs";

const [FEW, MANY] = [275, 2750];
const WORK = {
  right: "AUDIT of 2,750 right lines",
  off: "AUDIT of 2,750 lines with no End office, every quantity off",
};

export const auditCase = (shape) => (context) => {
  const side = (lines) => () => {
    const run = runProcess(projectFile("bench/cases/audit-side.mjs"), [context.library, lines, shape]);
    return { ...run, ms: Number(run.stdout) };
  };
  return compared(context, side(MANY), side(FEW), 12, { work: WORK[shape], against: `itself for ${FEW}` });
};
