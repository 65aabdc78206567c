import { build } from "esbuild";
import { inRoot, ROOT } from "../paths.mjs";

/** Runs esbuild. Resolves to the source files that went into the bundle. */
export async function bundle({ dev, ...options }) {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    bundle: true,
    minify: !dev,
    metafile: true,
    legalComments: "none",
    logLevel: "silent",
    ...options,
  });
  return Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .flatMap(([file, { bytesInOutput }]) => (bytesInOutput > 0 ? inRoot(file) : []));
}
