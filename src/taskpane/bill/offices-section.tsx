import { useState } from "react";
import { answerTo, fills, type Answer } from "../../actions/bill/answers";
import type { InputTable } from "../../actions/bill/input-table";
import { settingQuestions } from "../../billing/questions";
import type { Bill, BillLine } from "../../billing/types";
import { airlineMiles } from "../../rules/miles";
import type { SettingName } from "../../tables/settings";
import { attempt } from "../../values/errors";
import { groupBy } from "../../values/group-by";
import { readAmount } from "../../values/read";
import { listed } from "../../values/text";
import { TextField } from "../components/fields";
import { Disclosure, Hint, Section } from "../components/layout";
import { QuestionField } from "./question-field";

interface Props {
  bill: Bill;
  table: InputTable | undefined;
  answers: readonly Answer[];
  onAnswers(answers: Answer[]): void;
}

const OF_THE_ROUTE: readonly SettingName[] = ["Territory", "Route", "Miles", "Billing percentage"];
const MOST_OPEN = 3;

const COORDINATES = ["Office V", "Office H", "Tandem V", "Tandem H"] as const;
type Coordinates = Partial<Record<(typeof COORDINATES)[number], string>>;

function readCoordinate(name: string, text = "") {
  return text.trim() ? attempt(() => readAmount(name, text)) : {};
}

function milesBetween(typed: Coordinates): string | undefined {
  const [v, h, farV, farH] = COORDINATES.map((name) => readCoordinate(name, typed[name]).value);
  return v && h && farV && farH ? airlineMiles({ v, h }, { v: farV, h: farH }).value.toFixed() : undefined;
}

function CoordinateFields({ typed, onTyped }: { typed: Coordinates; onTyped(typed: Coordinates): void }) {
  const miles = milesBetween(typed);
  return (
    <Disclosure title="Work out the miles from V&H coordinates">
      {COORDINATES.map((name) => (
        <TextField
          key={name}
          label={name}
          value={typed[name] ?? ""}
          error={readCoordinate(name, typed[name]).error}
          onChange={(text) => onTyped({ ...typed, [name]: text })}
        />
      ))}
      <Hint>
        {miles ? `${miles} airline miles, rounded up as TARIFF.MILES does.` : "Give all four, and Miles is filled in."}
      </Hint>
    </Disclosure>
  );
}

const needsOf = (lines: readonly BillLine[]) =>
  OF_THE_ROUTE.filter((setting) => lines.some(({ need }) => need?.kind === "setting" && need.setting === setting));

/** Asks once for each end office what a switch's records do not say: its territory, route and miles. */
export function OfficesSection({ bill, table, answers, onAnswers }: Props) {
  const [coordinates, setCoordinates] = useState<Partial<Record<string, Coordinates>>>({});
  const [tandem, setTandem] = useState<Coordinates>({});
  const rows = table?.rows ?? [];
  const offices = [...groupBy(bill.lines, ({ endOffice }) => endOffice)].flatMap(([endOffice, lines]) => {
    const slot = (setting: string) => ({ setting, customer: "", endOffice });
    const isGiven = (setting: SettingName) =>
      answers.some((one) => one.setting === setting) || rows.some(([name]) => name === setting);
    const questions = settingQuestions({ ...bill, lines }, isGiven).filter(
      ({ setting }) => OF_THE_ROUTE.includes(setting) && !rows.some((row) => fills(row, slot(setting))),
    );
    const asks = questions.some(({ setting }) => (endOffice ? setting !== "Billing percentage" : setting === "Miles"));
    return asks ? { endOffice, slot, questions, needs: needsOf(lines) } : [];
  });
  if (offices.length === 0) return null;

  function coordinateFields(endOffice: string, answer: Omit<Answer, "text">) {
    const onTyped = (typed: Coordinates) => {
      setCoordinates({ ...coordinates, [endOffice]: typed });
      setTandem({ "Tandem V": typed["Tandem V"], "Tandem H": typed["Tandem H"] });
      onAnswers([{ ...answer, text: milesBetween(typed) ?? "" }]);
    };
    return <CoordinateFields typed={coordinates[endOffice] ?? tandem} onTyped={onTyped} />;
  }

  const [unnamed] = offices.filter(({ endOffice }) => !endOffice);
  const named = offices.filter(({ endOffice }) => endOffice);
  if (named.length === 0) return unnamed && coordinateFields("", unnamed.slot("Miles"));
  return (
    <Section title="End offices" hint="Give each office once. One left empty uses the answer for all, under Factors.">
      {named.map(({ endOffice, slot, questions, needs }, index) => (
        <div key={endOffice} role="group" aria-label={endOffice}>
          <Disclosure
            title={needs.length > 0 ? `${endOffice}: needs ${listed(needs, "and")}` : endOffice}
            open={needs.length > 0 && index < MOST_OPEN}
          >
            {questions.map((question) => (
              <QuestionField
                key={question.setting}
                question={question}
                answer={{ ...slot(question.setting), text: answerTo(answers, slot(question.setting)) ?? "" }}
                onAnswer={(text) => onAnswers([{ ...slot(question.setting), text }])}
              />
            ))}
            {questions.some(({ setting }) => setting === "Miles") && coordinateFields(endOffice, slot("Miles"))}
          </Disclosure>
        </div>
      ))}
    </Section>
  );
}
