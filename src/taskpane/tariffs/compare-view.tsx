import { useCallback, useMemo, useState } from "react";
import { resolveTariff, type TariffChoice } from "../../actions/tariff-choice";
import { CASES, unitPrices } from "../../billing/unit-prices";
import { describeRules, type RuleText } from "../../rules/describe";
import { TARIFFS } from "../../tariffs/catalogue";
import { tariffName } from "../../tariffs/cite";
import type { Tariff } from "../../tariffs/schema";
import type { Workbook } from "../../workbook/workbook";
import { fieldDay, SelectField } from "../components/fields";
import { Hint, Paragraph, Section, Stack } from "../components/layout";
import { LoadFailure } from "../components/notice";
import { TariffSelect } from "../components/tariff-picker";
import { useChosenTariff } from "../state/chosen-tariff";
import { useFound } from "../state/use-found";
import { RateDate, type Dated } from "./rate-date";
import { SideBySide } from "./side-by-side";

interface Carrier {
  name: string;
  tariff: Tariff;
}

const carrierOf = (tariff: Tariff, choice?: TariffChoice): Carrier => ({
  name: choice && "source" in choice ? choice.source.name : tariffName(tariff),
  tariff,
});

function Entries({ entries }: { entries: readonly { text: string; under: string }[] }) {
  if (entries.length === 0) return <Hint>Our copy of the filing has no such clause.</Hint>;
  return (
    <Stack>
      {entries.map(({ text, under }, index) => (
        <div key={index}>
          <Paragraph>{text}</Paragraph>
          {under && <Hint>{under}</Hint>}
        </div>
      ))}
    </Stack>
  );
}

function RatesCompared({ carriers, ...dated }: Dated & { carriers: readonly Carrier[] }) {
  const day = fieldDay(dated.date);
  const topics = useMemo(
    () =>
      day &&
      CASES.map((usage) => ({
        title: usage.title,
        cells: carriers.map(({ name, tariff }) => (
          <Entries
            key={name}
            entries={unitPrices(tariff, day, usage).map(({ price, where }) => ({ text: price, under: where }))}
          />
        )),
      })),
    [carriers, day],
  );
  return (
    <Section title="Rates" hint="Intrastate and not VoIP, with all elements added up.">
      <RateDate {...dated} />
      {topics && <SideBySide label="Rates side by side" names={carriers.map(({ name }) => name)} topics={topics} />}
    </Section>
  );
}

const ruleEntry = ({ text, section, reading }: RuleText) => ({
  text,
  under: reading ? `${section}, as we read it` : section,
});

function RulesCompared({ carriers }: { carriers: readonly Carrier[] }) {
  const [picked, setPicked] = useState("Late fee");
  const described = carriers.map(({ tariff }) => describeRules(tariff).rules);
  const titles = [...new Set(described.flat().map(({ topic }) => topic))];
  const title = titles.includes(picked) ? picked : (titles[0] ?? "");
  const cells = described.map((rules, index) => (
    <Entries key={index} entries={rules.filter(({ topic }) => topic === title).map(ruleEntry)} />
  ));
  return (
    <Section title="Rules">
      <SelectField label="Topic" value={title} onChange={setPicked}>
        {titles.map((topic) => (
          <option key={topic}>{topic}</option>
        ))}
      </SelectField>
      <SideBySide label="Rules side by side" names={carriers.map(({ name }) => name)} topics={[{ title, cells }]} />
    </Section>
  );
}

/** The chosen tariff beside another, or beside every built-in one. */
export function CompareView(props: Dated) {
  const { tariff } = props;
  const { choice } = useChosenTariff();
  const others = useMemo(() => TARIFFS.filter((other) => other !== tariff), [tariff]);
  // A copy starts beside the tariff that it was made from.
  const nearest = others.find(({ id }) => id === tariff.id) ?? others[0];
  const [other, setOther] = useState<TariffChoice | undefined>(nearest && { id: nearest.id });
  const found = useFound(
    useCallback(
      async (workbook: Workbook) =>
        other ? [carrierOf((await resolveTariff(workbook, other)).tariff, other)] : others.map((one) => carrierOf(one)),
      [other, others],
    ),
  );
  const carriers = useMemo(() => [carrierOf(tariff, choice), ...(found.value ?? [])], [tariff, choice, found.value]);
  return (
    <>
      <TariffSelect label="Compare with" none="All the other carriers" value={other} onChange={setOther} />
      {found.error && <LoadFailure title="That tariff cannot be read." loaded={found} />}
      {found.value && (
        <>
          <RatesCompared {...props} carriers={carriers} />
          <RulesCompared carriers={carriers} />
        </>
      )}
    </>
  );
}
