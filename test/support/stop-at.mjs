// Loaded before the command. Kills it at the change to the disk that STOP_AT counts to, just before that change is made.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";

let left = Number(process.env.STOP_AT);
for (const name of ["copyFileSync", "writeFileSync", "renameSync", "rmSync"]) {
  const real = fs[name];
  fs[name] = (...args) => (--left === 0 ? process.kill(process.pid, "SIGKILL") : real(...args));
}
syncBuiltinESMExports();
