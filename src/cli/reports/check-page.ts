import type { Finding } from "../../billing/check";
import type { Tariff } from "../../tariffs/schema";
import { counted } from "../../values/text";
import { Page } from "../terminal/page";
import type { Style } from "../terminal/style";
import { tariffTitle } from "./bill-summary";

const withStatus = (findings: readonly Finding[], status: Finding["status"]) =>
  findings.filter((finding) => finding.status === status);

export function checkCounts(findings: readonly Finding[]): string {
  const count = (status: Finding["status"]) => withStatus(findings, status).length;
  return `${count("pass")} passed, ${count("fail")} failed, ${counted(count("note"), "note")}.`;
}

/** Failures come last, where a terminal leaves them in view. */
export function checkPage(tariff: Tariff, findings: readonly Finding[], style: Style): string {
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
