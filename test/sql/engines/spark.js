import { spawn } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { scratchFolder } from "../../support/build";
import { endOf, logOf, SESSION_ZONE } from "./session";

/** Spark in local mode, from a conda environment. It ends when its input does, and so cannot outlive the tests. */
export async function startSpark(environment) {
  const cwd = scratchFolder();
  const python = join(environment, "bin/python");
  const env = {
    PATH: `${join(environment, "bin")}:${process.env.PATH}`,
    JAVA_HOME: join(environment, "lib/jvm"),
    // The tables are small, so most of the time would go into compiling Spark itself.
    JAVA_TOOL_OPTIONS: `-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Djava.io.tmpdir=${cwd}`,
    LC_ALL: "C.UTF-8",
    PYSPARK_PYTHON: python,
    SPARK_LOCAL_IP: "127.0.0.1",
  };
  const stdio = ["pipe", "pipe", "pipe", "pipe"];
  const child = spawn(python, [join(__dirname, "spark.py"), cwd, SESSION_ZONE], { cwd, env, stdio });
  const [log, ended] = [logOf(child.stdout, child.stderr), endOf(child)];
  const answers = createInterface({ input: child.stdio[3] })[Symbol.asyncIterator]();
  child.stdin.on("error", () => {});

  async function ask(request) {
    if (request) child.stdin.write(`${JSON.stringify(request)}\n`);
    const { value, done } = await answers.next();
    const { text, error } = done ? { error: `Spark has stopped:\n${log()}` } : JSON.parse(value);
    if (error) throw new Error(error);
    return text;
  }

  return {
    version: await ask(),
    run: (sql) => ask({ sql }),
    csv: (sql) => ask({ sql, asCsv: true }),
    stop() {
      child.stdin.end();
      return ended;
    },
  };
}
