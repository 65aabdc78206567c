import { copyFileSync, cpSync } from "node:fs";
import { join } from "node:path";
import { inRoot } from "../paths.mjs";
import { bundle } from "./bundle.mjs";

/** Univer can fetch megabytes of hyphenation patterns, under licences of their own. A spreadsheet hyphenates nothing. */
const withoutHyphenation = {
  name: "without-hyphenation",
  setup(build) {
    build.onResolve({ filter: /^\.\/[a-z][\w-]+\.js$/ }, ({ kind, importer }) =>
      kind === "dynamic-import" && importer.includes("engine-render") ? { path: "none", namespace: "patterns" } : null,
    );
    build.onLoad({ filter: /^/, namespace: "patterns" }, () => ({ contents: "" }));
  },
};

/** Builds the workbench into `out`. It goes through esbuild alone, which bundles Univer many times faster than webpack. */
export async function buildWorkbench({ out, dev }) {
  const sources = await bundle({
    dev,
    entryPoints: ["src/workbench/main.tsx"],
    outdir: join(out, "workbench"),
    format: "esm",
    splitting: true,
    target: "es2022",
    plugins: [withoutHyphenation],
    define: { "process.env.NODE_ENV": JSON.stringify(dev ? "development" : "production") },
  });
  copyFileSync(inRoot("src/workbench/index.html"), join(out, "index.html"));
  cpSync(inRoot("assets"), join(out, "assets"), { recursive: true });
  return sources;
}
