import { Button } from "@fluentui/react-components";
import { Calculator16Regular } from "@fluentui/react-icons";
import { useState } from "react";
import { describeRules, type RuleText } from "../../rules/describe";
import type { Tariff } from "../../tariffs/schema";
import { groupBy } from "../../values/group-by";
import { matches } from "../../values/name-text";
import { TextField } from "../components/fields";
import { Item, List } from "../components/figures";
import { Disclosure, Row, Stack } from "../components/layout";
import { Empty } from "../components/notice";
import { ReadingNote } from "../components/steps";
import { useGoTo } from "../state/navigation";

export function RuleList({ label, rules }: { label: string; rules: readonly RuleText[] }) {
  return (
    <List label={label}>
      {rules.map(({ text, section, reading }, index) => (
        <Item key={index} label={text} detail={section}>
          {reading && <ReadingNote reading={reading} />}
        </Item>
      ))}
    </List>
  );
}

/** A button for each function that works out some of the rules. It opens that function's form. */
function WorkItOut({ rules }: { rules: readonly RuleText[] }) {
  const goTo = useGoTo();
  const names = [...new Set(rules.flatMap(({ functionName }) => functionName ?? []))];
  if (names.length === 0) return null;
  return (
    <Row>
      {names.map((name) => (
        <Button key={name} size="small" icon={<Calculator16Regular />} onClick={() => goTo("Calculate", name)}>
          TARIFF.{name}
        </Button>
      ))}
    </Row>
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
          <WorkItOut rules={rules} />
        </Disclosure>
      ))}
    </Stack>
  );
}
