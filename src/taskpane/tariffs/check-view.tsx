import { useMemo } from "react";
import { checkTariff, type Finding } from "../../filings/check";
import type { Tariff } from "../../tariffs/schema";
import { counted } from "../../values/text";
import { Item, List } from "../components/figures";
import { Disclosure, Stack } from "../components/layout";
import { Marked } from "../components/mark";
import { Notice } from "../components/notice";

function Findings({ title, findings, open }: { title: string; findings: readonly Finding[]; open?: boolean }) {
  if (findings.length === 0) return null;
  return (
    <Disclosure title={`${title} (${findings.length})`} open={open}>
      <List label={title}>
        {findings.map(({ status, section, text }, index) => (
          <Item
            key={index}
            label={
              <Marked status={status} detail={section}>
                {text}
              </Marked>
            }
          />
        ))}
      </List>
    </Disclosure>
  );
}

const WHAT_IS_CHECKED =
  "The check works out the filing's printed examples, and tests its rates for gaps and against the federal caps.";

/** The results of a tariff's check, the failures first. */
export function CheckView({ tariff }: { tariff: Tariff }) {
  const { findings } = useMemo(() => checkTariff(tariff), [tariff]);
  const having = (status: Finding["status"]) => findings.filter((finding) => finding.status === status);
  const [failed, notes, passed] = [having("fail"), having("note"), having("pass")];
  const tests = counted(failed.length + passed.length, "test");
  return (
    <Stack>
      {failed.length > 0 ? (
        <Notice intent="warning" title={`${failed.length} of ${tests} failed.`}>
          {WHAT_IS_CHECKED} A bill still uses each rate as filed.
        </Notice>
      ) : (
        <Notice intent={passed.length > 0 ? "success" : "info"} title={`${tests} passed, and none failed.`}>
          {WHAT_IS_CHECKED}
        </Notice>
      )}
      <Findings title="Failed" findings={failed} open />
      <Findings title="Notes on the filing" findings={notes} open={failed.length === 0} />
      <Findings title="Passed" findings={passed} />
    </Stack>
  );
}
