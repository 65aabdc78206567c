import { useState } from "react";
import { answerTo, fills, type Answer } from "../../actions/bill/answers";
import { rowArea, type InputTable } from "../../actions/bill/input-table";
import { settingQuestions } from "../../billing/questions";
import type { Bill } from "../../billing/types";
import { isFactor } from "../../reports/input-sheets";
import type { SettingName } from "../../tables/settings";
import { cellText, type Cell } from "../../values/cell";
import { Decimal } from "../../values/decimal";
import { dateText } from "../../values/format";
import { percent } from "../../values/text";
import { SelectField } from "../components/fields";
import { Item, List } from "../components/figures";
import { GoTo } from "../components/go-to";
import { Hint, Section } from "../components/layout";
import { QuestionField } from "./question-field";

interface Props {
  bill: Bill;
  table: InputTable | undefined;
  answers: readonly Answer[];
  onAnswers(answers: Answer[]): void;
}

function valueText(setting: Cell | undefined, value: Cell | undefined): string {
  if (!isFactor(setting) || typeof value !== "number") return String(value ?? "");
  return value > 1 ? `${value}%` : percent(new Decimal(value));
}

/** Asks for the settings that can change this bill. Those that are on a sheet are changed there. */
export function FactorsSection({ bill, table, answers, onAnswers }: Props) {
  const [picked, setPicked] = useState("");
  const rows = table?.rows ?? [];
  const isGiven = (setting: SettingName) =>
    answers.some((answer) => answer.setting === setting) || rows.some(([name]) => name === setting);
  const questions = settingQuestions(bill, isGiven);
  const customers = [...new Set(bill.lines.map(({ customer }) => customer))].filter(Boolean);
  const customer = customers.includes(picked) ? picked : "";
  const open = questions.filter(({ setting }) => !rows.some((row) => fills(row, { setting, customer })));
  const written = rows.flatMap((row, index) =>
    questions.some(({ setting }) => setting === row[0]) ? { row, index } : [],
  );
  const hasOwn = (name: string) => answers.some((answer) => answer.customer === name && answer.text.trim());

  return (
    <Section title="Factors">
      {questions.length === 0 && <Hint>This tariff needs no factor for this usage.</Hint>}
      {table && written.length > 0 && (
        <>
          <Hint>From {table.source.name}. Select one to change it there.</Hint>
          <List label="Factors on the sheet">
            {written.map(({ row: [setting, value, owner, from, office], index }) => (
              <Item
                key={index}
                label={
                  <GoTo area={rowArea(table, index)}>
                    {cellText(setting)}
                    {cellText(owner) && `, ${cellText(owner)}`}
                    {cellText(office) && `, at ${cellText(office)}`}
                    {cellText(from) && `, from ${typeof from === "number" ? dateText(from) : from}`}
                  </GoTo>
                }
                value={valueText(setting, value)}
              />
            ))}
          </List>
        </>
      )}
      {questions.length > 0 && customers.length > 1 && (
        <SelectField label="Enter factors for" value={customer} onChange={setPicked}>
          <option value="">All customers</option>
          {customers.map((name) => (
            <option key={name} value={name}>
              {name}
              {hasOwn(name) && " (has its own)"}
            </option>
          ))}
        </SelectField>
      )}
      {open.map((question) => {
        const slot = { setting: question.setting, customer };
        const answer = { ...slot, text: answerTo(answers, slot) ?? "" };
        return (
          <QuestionField
            key={slot.setting}
            {...{ question, answer }}
            onAnswer={(text) => onAnswers([{ ...slot, text }])}
          />
        );
      })}
    </Section>
  );
}
