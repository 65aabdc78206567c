import { useState } from "react";
import { describeRules, type RuleText } from "../../rules/describe";
import type { Tariff } from "../../tariffs/schema";
import { groupBy } from "../../values/group-by";
import { TextField } from "../components/fields";
import { Item, List } from "../components/figures";
import { Disclosure, Stack } from "../components/layout";
import { Empty } from "../components/notice";
import { ReadingNote } from "../components/steps";
import { matches } from "../search";

export function RuleList({ label, rules }: { label: string; rules: readonly RuleText[] }) {
  return (
    <List label={label}>
      {rules.map(({ text, section, reading, functionName }, index) => (
        <Item key={index} label={text} detail={functionName ? `${section} · TARIFF.${functionName}` : section}>
          {reading && <ReadingNote reading={reading} />}
        </Item>
      ))}
    </List>
  );
}

/** A tariff's rules in plain words, by topic. A search opens the topics that it finds. */
export function RulesView({ tariff }: { tariff: Tariff }) {
  const [query, setQuery] = useState("");
  const found = describeRules(tariff).rules.filter(({ topic, text, section }) => matches(query, topic, text, section));
  const isSearching = query.trim() !== "";
  return (
    <Stack>
      <TextField type="search" label="Search the rules" placeholder="late fee" value={query} onChange={setQuery} />
      {found.length === 0 && <Empty title="No rule matches">Try another word, or a section number.</Empty>}
      {[...groupBy(found, ({ topic }) => topic)].map(([topic, rules]) => (
        <Disclosure key={`${topic} ${isSearching}`} title={topic} open={isSearching}>
          <RuleList label={topic} rules={rules} />
        </Disclosure>
      ))}
    </Stack>
  );
}
