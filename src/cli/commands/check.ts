import { checkTariff } from "../../billing/check";
import { EXAMPLES_TABLE, readExamples } from "../../tables/examples";
import { DONE, NEEDS_ATTENTION, type ExitCode } from "../exit-codes";
import { FORMATS, type OutputOptionsOf } from "../formats";
import { openOutput } from "../io/output";
import { readTableAs } from "../io/read-files";
import { readTariff, tariffFile } from "../io/read-tariff";
import { tell } from "../io/streams";
import { checkCounts, checkPage } from "../reports/check-page";
import { jsonText } from "../reports/json";

export async function check(
  name: string,
  options: { examples?: string } & OutputOptionsOf<"check">,
): Promise<ExitCode> {
  const output = openOutput(options, FORMATS.check, [tariffFile(name), options.examples]);
  const tariff = await readTariff(name);
  const examples =
    options.examples === undefined ? undefined : await readTableAs(options.examples, readExamples, EXAMPLES_TABLE);
  const { findings } = checkTariff(tariff, examples);
  await output.write({ table: (style) => checkPage(tariff, findings, style), json: () => jsonText({ findings }) });
  if (output.file) tell([`Wrote ${output.file}. ${checkCounts(findings)}`]);
  return findings.some(({ status }) => status === "fail") ? NEEDS_ATTENTION : DONE;
}
