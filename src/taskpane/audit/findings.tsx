import { Button, Checkbox, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { Fragment, useMemo } from "react";
import type { AuditRun } from "../../actions/audit/run-audit";
import { auditSteps } from "../../audit/rows";
import type { Audit } from "../../audit/types";
import { aboveCeilingLines, largestFirst, REASON_TITLES, scopeText } from "../../audit/words";
import { differenceText, moneyText } from "../../values/format";
import { countText } from "../../values/text";
import { Item, List } from "../components/figures";
import { GoTo } from "../components/go-to";
import { Disclosure, Hint, Paragraph, Row, Section } from "../components/layout";
import { Steps } from "../components/steps";
import type { Draft } from "./use-draft";

const useStyles = makeStyles({
  tick: {
    margin: `calc(-1 * ${tokens.spacingVerticalS}) 0 calc(-1 * ${tokens.spacingVerticalS}) calc(-1 * ${tokens.spacingHorizontalS})`,
  },
  label: {
    ...typographyStyles.caption1Strong,
    marginTop: 0,
    marginBottom: 0,
    paddingLeft: 0,
    color: tokens.colorNeutralForeground1,
  },
});

const MOST_LINKS = 5;

function RowLinks({ run, rows }: { run: AuditRun; rows: readonly number[] }) {
  return (
    <Paragraph>
      {rows.slice(0, MOST_LINKS).map((row, index) => (
        <Fragment key={row}>
          {index > 0 && ", "}
          <GoTo area={run.invoiceRow(row)}>
            {index === 0 ? "Invoice row" : "row"} {row}
          </GoTo>
        </Fragment>
      ))}
      {rows.length > MOST_LINKS && ` and ${countText(rows.length - MOST_LINKS)} more`}
    </Paragraph>
  );
}

/** A component, so that the steps are worked out only when they are unfolded. */
function FindingSteps({ audit, number }: { audit: Audit; number: number }) {
  return <Steps steps={auditSteps(audit, number).slice(0, -1)} />;
}

interface TickProps {
  draft: Draft;
  number: number;
  label: string;
  rows: readonly number[];
}

/** Many findings have one title, so a screen reader is given the row too. */
function Tick({ draft, number, label, rows }: TickProps) {
  const styles = useStyles();
  return (
    <Checkbox
      className={styles.tick}
      label={{ children: label, className: styles.label }}
      aria-label={rows.length > 0 ? `${label}, row ${rows[0]}` : label}
      checked={draft.ticked.has(number)}
      onChange={(_, { checked }) => draft.tick([number], checked === true)}
    />
  );
}

/** Reaches the items that a long list has not shown yet. */
function TickAll({ draft, numbers, what }: { draft: Draft; numbers: readonly number[]; what: string }) {
  if (numbers.length < 2) return null;
  const count = numbers.filter((number) => draft.ticked.has(number)).length;
  const isAll = count === numbers.length;
  return (
    <Row>
      <Button size="small" onClick={() => draft.tick(numbers, !isAll)}>
        {isAll ? "Untick" : "Tick"} all {what}
      </Button>
      <Hint>
        {countText(count)} of {countText(numbers.length)} ticked
      </Hint>
    </Row>
  );
}

export function Findings({ run, draft }: { run: AuditRun; draft: Draft }) {
  const { findings } = run.audit;
  const sorted = useMemo(
    () => largestFirst(findings.map((finding, index) => ({ ...finding, number: index + 1 }))),
    [findings],
  );
  const over = sorted.flatMap(({ difference, number }) => (difference.gt(0) ? number : []));
  const hint = `A plus is an overcharge, and a minus an undercharge.${over.length > 0 ? " Tick the overcharges to dispute." : ""}`;
  return (
    <Section title="Differences, largest first" hint={hint}>
      <TickAll draft={draft} numbers={over} what="overcharges" />
      <List label="Differences">
        {sorted.map((finding) => {
          const { number, difference, rows } = finding;
          const label = `${REASON_TITLES[finding.reason]}: ${finding.element}`;
          return (
            <Item
              key={number}
              strong
              label={difference.gt(0) ? <Tick {...{ draft, number, label, rows }} /> : label}
              value={differenceText(difference)}
              detail={scopeText(finding)}
            >
              <Paragraph>{finding.text}</Paragraph>
              {finding.source && <Hint>{finding.source}</Hint>}
              <RowLinks run={run} rows={rows} />
              {finding.lines.length > 0 && (
                <Disclosure title="How we work it out">
                  <FindingSteps audit={run.audit} number={number} />
                </Disclosure>
              )}
            </Item>
          );
        })}
      </List>
    </Section>
  );
}

export function AboveCeiling({ run, draft }: { run: AuditRun; draft: Draft }) {
  const lines = aboveCeilingLines(run.audit);
  if (lines.length === 0) return null;
  return (
    <Section
      title="Above a federal ceiling"
      hint="We have no rate to check these against, so they are in none of the sums. Tick one to dispute the part above the ceiling."
    >
      <TickAll draft={draft} numbers={lines.map(({ number }) => number)} what="above a ceiling" />
      <List label="Above a federal ceiling">
        {lines.map(({ number, line, excess, text, source }) => (
          <Item
            key={number}
            label={<Tick draft={draft} number={number} label={line.element} rows={[line.row]} />}
            value={differenceText(excess)}
            detail={scopeText(line)}
          >
            <Paragraph>{text}</Paragraph>
            <Hint>{source}</Hint>
            <RowLinks run={run} rows={[line.row]} />
          </Item>
        ))}
      </List>
    </Section>
  );
}

export function UnverifiedLines({ run }: { run: AuditRun }) {
  const lines = run.audit.unverified.filter(({ aboveCeiling }) => !aboveCeiling);
  if (lines.length === 0) return null;
  return (
    <Section title="Unverified lines" hint="These may be right or wrong. They are in none of the sums above.">
      <List label="Unverified lines">
        {lines.map(({ line, why }) => (
          <Item
            key={line.row}
            strong
            label={line.element}
            value={line.amount ? moneyText(line.amount) : "No amount"}
            detail={scopeText(line)}
          >
            <Paragraph>{why}</Paragraph>
            <RowLinks run={run} rows={[line.row]} />
          </Item>
        ))}
      </List>
    </Section>
  );
}
