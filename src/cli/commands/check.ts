import { checkTariff, type Finding } from "../../filings/check";
import { tariffTitle } from "../../reports/bill-summary";
import { EXAMPLES_TABLE, readExamples } from "../../tables/examples";
import type { Tariff } from "../../tariffs/schema";
import { counted } from "../../values/text";
import { DONE, NEEDS_ATTENTION, type ExitCode } from "../exit-codes";
import { FORMATS, type OutputOptionsOf } from "../formats";
import { openOutput } from "../io/output";
import { readTableAs } from "../io/read-files";
import { readTariff, tariffFile } from "../io/read-tariff";
import { tell } from "../io/streams";
import { jsonText } from "../terminal/json";
import { Page } from "../terminal/page";
import type { Style } from "../terminal/style";

const withStatus = (findings: readonly Finding[], status: Finding["status"]) =>
  findings.filter((finding) => finding.status === status);

function checkCounts(findings: readonly Finding[]): string {
  const count = (status: Finding["status"]) => withStatus(findings, status).length;
  return `${count("pass")} passed, ${count("fail")} failed, ${counted(count("note"), "note")}.`;
}

/** Failures come last, where a terminal leaves them in view. */
function checkPage(tariff: Tariff, findings: readonly Finding[], style: Style): string {
  const items = (status: Finding["status"]) =>
    withStatus(findings, status).map(({ section, text }) => (section ? `${section}: ${text}` : text));
  return new Page(style)
    .paragraph(`Check of the filing: ${tariffTitle(tariff)}`, "strong")
    .list("Passed", items("pass"), "good")
    .list("Notes", items("note"), "warning")
    .list("Failed", items("fail"), "bad")
    .gap()
    .paragraph(checkCounts(findings), items("fail").length > 0 ? "bad" : "strong")
    .toString();
}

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
