import { SelectField, TextField } from "../components/fields";
import { answerCell, attempt, type Answer } from "./answers";
import { isFactor } from "./input-sheets";
import type { Question } from "./questions";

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
    ? "Left empty, the one for all customers serves."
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
