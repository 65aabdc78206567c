import { copyFileSync, readFileSync, cpSync } from "node:fs";
import { join } from "node:path";
import { inRoot } from "../paths.mjs";
import { bundle } from "./bundle.mjs";

/**
 * Univer can fetch megabytes of hyphenation patterns, under licences of their own. A spreadsheet hyphenates nothing, so
 * each language gets an empty pattern, which Univer looks for under the language's name.
 */
const withoutHyphenation = {
  name: "without-hyphenation",
  setup(build) {
    build.onLoad({ filter: /engine-render[\\/]lib[\\/]es[\\/][^\\/]+\.js$/ }, ({ path }) => {
      const source = readFileSync(path, "utf8");
      const language = /export \{ (\w+) \};\s*$/.exec(source)?.[1];
      const isPattern = language && /^\/\/ \S+\/hyphenation\/patterns\//.test(source);
      return isPattern ? { contents: `export const ${language} = ["", "{}", []];` } : null;
    });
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
