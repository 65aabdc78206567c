// The script of each thread that reads usage.
import { parentPort, threadId } from "node:worker_threads";
import { blockReader } from "../files/read/threads/task";
import type { Task } from "./io/threads";

let read: ReturnType<typeof blockReader> | undefined;

parentPort?.on("message", (task: Task) => {
  if ("start" in task) read = blockReader(task.start, threadId);
  else parentPort?.postMessage(read?.(task.block));
});
