import { answerCell, type Answer } from "../../actions/bill/answers";
import type { Question } from "../../billing/questions";
import { isFactor } from "../../reports/input-sheets";
import { attempt } from "../../values/errors";
import { SelectField, TextField } from "../components/fields";

export function QuestionField({
  question,
  answer,
  onAnswer,
}: {
  question: Question;
  answer: Answer;
  onAnswer(text: string): void;
}) {
  const { setting, choices } = question;
  const hint = answer.customer
    ? "Left empty, the one for all customers is used."
    : answer.endOffice
      ? undefined
      : question.hint;
  const label = `${setting}${answer.endOffice ? ` at ${answer.endOffice}` : ""}`;
  const field = { hint, value: answer.text, onChange: onAnswer };
  if (choices?.length) {
    return (
      <SelectField label={label} {...field}>
        <option value="">Not given</option>
        {choices.map((choice) => (
          <option key={choice}>{choice}</option>
        ))}
      </SelectField>
    );
  }
  const error = answer.text.trim() ? attempt(() => answerCell(answer)).error : undefined;
  return <TextField label={isFactor(setting) ? `${label} (%)` : label} {...field} error={error} />;
}
