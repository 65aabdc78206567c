import {
  accessSync,
  closeSync,
  constants,
  fstatSync,
  openSync,
  realpathSync,
  statSync,
  writeFileSync,
  type BigIntStats,
} from "node:fs";
import { dirname, extname } from "node:path";
import type { FileSheet } from "../../reports/sheet";
import { badInput } from "../../values/errors";
import { inPieces } from "../../values/sequence";
import { listed } from "../../values/text";
import type { Format, OutputOptions } from "../formats";
import { PLAIN, styleOf, type Style } from "../terminal/style";
import { fileError } from "./file-error";
import { checkInputs, inputStats, sameFile, STANDARD_STREAM } from "./input";
import { replaceFileUnlessStopped, type Content } from "./replace-file";
import { print, printData } from "./streams";

/** Where a command's result goes, and in what form. */
interface Output<Chosen extends Format> {
  format: Chosen;
  /** The file's name; `undefined` for standard output. */
  file: string | undefined;
  /** Makes the chosen form alone, and writes it. `style` says how a table for reading is to look there. */
  write(forms: Record<Chosen, (style: Style) => Form>): Promise<void>;
}

/** A generator gives text that is too long to hold whole. */
type Form = string | Generator<string> | FileSheet[] | Promise<Uint8Array>;

const STDOUT = 1;

async function contentOf(form: Form): Promise<Content> {
  // The xlsx writer is large, so only a run that needs it loads it.
  if (Array.isArray(form)) return (await import("../../files/write/report")).reportPieces(form);
  return typeof form === "string" || form instanceof Promise ? [await form] : inPieces(form);
}

/** Endings that promise a kind of file which is written only where it is among the formats. */
const OTHER_KINDS =
  /^(xls[bm]?|xlt[xm]?|ods|numbers|pdf|docx?|odt|rtf|html?|xml|tsv|parquet|gz|tgz|zip|bz2|xz|zst|7z)$/;

function endingOf(out: string): string {
  return extname(out).slice(1).toLowerCase();
}

function cannotWrite(ending: string, formats: readonly Format[]): Error {
  return badInput(`--out names a .${ending} file, and this command writes ${listed(formats)}. Choose another name.`);
}

function chooseFormat<Chosen extends Format>(out: string, formats: readonly [Chosen, ...Chosen[]]): Chosen {
  const ending = endingOf(out);
  const named = formats.find((format) => format === ending);
  if (!named && ["csv", "json", "xlsx"].includes(ending)) throw cannotWrite(ending, formats);
  return named ?? formats[0];
}

function refuseAnInput(name: string, stats: BigIntStats, inputs: readonly string[]): void {
  if (inputs.some((input) => sameFile(inputStats(input), stats))) {
    throw badInput(`${name} is one of the inputs, and writing to it would destroy it. Choose another file.`);
  }
}

function writeTo(descriptor: number, content: Content): void {
  for (const piece of content) writeFileSync(descriptor, piece);
}

function writeThrough(file: string, content: Content): void {
  const descriptor = openSync(file, "w");
  try {
    writeTo(descriptor, content);
  } finally {
    closeSync(descriptor);
  }
}

/** Checks that `file` can be written, and gives the way to write it. */
function fileWriter(file: string, inputs: readonly string[]): (content: Content) => void | Promise<void> {
  const stats = statSync(file, { bigint: true, throwIfNoEntry: false });
  if (stats?.isDirectory() || /[\\/]$/.test(file)) throw badInput(`Cannot write ${file}: it is a folder. Name a file.`);
  if (stats) {
    refuseAnInput(file, stats, inputs);
    accessSync(file, constants.W_OK);
    // A device or a pipe cannot be swapped for a finished file, nor can the file that /dev/stdout leads to.
    if (!stats.isFile()) return (content) => writeThrough(file, content);
    if (sameFile(stats, fstatSync(STDOUT, { bigint: true }))) return (content) => writeTo(STDOUT, content);
  }
  const target = stats ? realpathSync(file) : file;
  accessSync(dirname(target), constants.W_OK);
  return (content) => replaceFileUnlessStopped(target, content);
}

function writing<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw fileError("write", file, error);
  }
}

/**
 * Settles the inputs and the output before any work is done, so that a long run cannot fail at its end on a mistyped
 * path. Without `--format`, the file's ending chooses, and then the first of `formats`.
 */
export function openOutput<Chosen extends Format>(
  { format: asked, out = STANDARD_STREAM }: OutputOptions<Chosen>,
  formats: readonly [Chosen, ...Chosen[]],
  paths: readonly (string | undefined)[] = [],
): Output<Chosen> {
  const inputs = paths.filter((path) => path !== undefined);
  checkInputs(inputs);
  if (out === "") throw badInput("--out is empty. Name a file.");
  const format = asked ?? chooseFormat(out, formats);
  if (OTHER_KINDS.test(endingOf(out)) && format !== endingOf(out)) throw cannotWrite(endingOf(out), formats);
  if (format === "pdf" && endingOf(out) !== "pdf") throw badInput("A PDF needs a file. Add --out report.pdf.");
  if (out !== STANDARD_STREAM) {
    const save = writing(out, () => fileWriter(out, inputs));
    return {
      format,
      file: out,
      async write(forms) {
        const content = await contentOf(forms[format](PLAIN));
        try {
          await save(content);
        } catch (error) {
          throw fileError("write", out, error);
        }
      },
    };
  }
  refuseAnInput("Standard output", fstatSync(STDOUT, { bigint: true }), inputs);
  if (format === "xlsx" && process.stdout.isTTY) {
    throw badInput("An xlsx file cannot be shown in a terminal. Add --out with a name such as result.xlsx.");
  }
  return {
    format,
    file: undefined,
    async write(forms) {
      for (const piece of await contentOf(forms[format](styleOf(process.stdout)))) {
        // A table has made users' words harmless already, and holds colours of its own.
        const isRead = await (typeof piece === "string" && format !== "table" ? printData(piece) : print(piece));
        if (!isRead) return;
      }
    },
  };
}
