import { Button } from "@fluentui/react-components";
import { fills, isReadingSetting, type Answer } from "../../actions/bill/answers";
import { columnChoice } from "../../tables/header";
import { DURATION_UNITS } from "../../tables/reading-options";
import { CARRIED_COLUMNS, USAGE_COLUMNS, type ColumnUse, type UsageColumn } from "../../tables/usage";
import { cellText, type Grid } from "../../values/cell";
import { DATE_ORDERS } from "../../values/date-text";
import { DIRECTIONS } from "../../values/traffic";
import { SelectField } from "../components/fields";
import { Disclosure, Hint, Row } from "../components/layout";

interface Props {
  columns: readonly ColumnUse[];
  /** The settings as they stand, answers included. */
  settings: Grid;
  refused: boolean;
  onAnswers(answers: Answer[]): void;
}

const answer = (setting: string, text: string): Answer => ({ setting, customer: "", text });

const ZONES = ["UTC", "America/New_York", "America/Chicago", "America/Denver", "America/Los_Angeles"];

const TIME_ROLES: readonly string[] = ["Seconds", "Minutes", "Duration"];

/** The settings that give a column a new role, and take the old one from it. */
function roleAnswers(columns: readonly ColumnUse[], column: ColumnUse, role: UsageColumn | undefined): Answer[] {
  const others = role && TIME_ROLES.includes(role) ? TIME_ROLES.map((time) => answer(`${time} column`, "")) : [];
  return [
    ...(column.role ? [answer(`${column.role} column`, role ? "" : "none")] : []),
    ...others,
    ...(role
      ? [
          answer(
            `${role} column`,
            columnChoice(
              columns.map(({ header }) => header),
              column.index,
            ),
          ),
        ]
      : []),
  ];
}

/** The answers that undo every choice about the reading. */
const clearedReading = (settings: Grid) =>
  settings.flatMap(([setting]) => (isReadingSetting(setting) ? answer(cellText(setting), "") : []));

/** How each column was understood, with a way to correct it. */
export function ColumnsView({ columns, settings, refused, onAnswers }: Props) {
  const has = (role: UsageColumn) => columns.some((column) => column.role === role);
  const given = (setting: string) => cellText(settings.find((row) => fills(row, { setting, customer: "" }))?.[1]);
  const zones = [...new Set([...ZONES, given("Time zone")])].filter(Boolean);
  const choice = (setting: string, label: string, choices: readonly string[], none = "Decided from the values") => (
    <SelectField
      label={label}
      value={choices.find((text) => text.toLowerCase() === given(setting).toLowerCase()) ?? ""}
      onChange={(text) => onAnswers([answer(setting, text)])}
    >
      <option value="">{none}</option>
      {choices.map((text) => (
        <option key={text}>{text}</option>
      ))}
    </SelectField>
  );
  const used = columns.filter(({ role }) => role).length;
  const corrections = clearedReading(settings);
  return (
    <Disclosure title={`Columns: ${used} of ${columns.length} used`} open={refused}>
      <Hint>Each column of the usage, and what it is read as.</Hint>
      {!has("Direction") && choice("Direction", "Direction of every row", DIRECTIONS, "Not given")}
      {columns.map((column) => (
        <SelectField
          key={column.index}
          label={`Column ${column.index + 1}${column.header && `: ${column.header}`}`}
          value={column.role ?? ""}
          onChange={(text) =>
            onAnswers(
              roleAnswers(
                columns,
                column,
                USAGE_COLUMNS.find((role) => role === text),
              ),
            )
          }
        >
          <option value="">Not used</option>
          {USAGE_COLUMNS.filter((role) => !CARRIED_COLUMNS.includes(role) || role === column.role).map((role) => (
            <option key={role}>{role}</option>
          ))}
        </SelectField>
      ))}
      {has("Duration") && choice("Duration unit", "Duration unit", DURATION_UNITS)}
      {choice("Date order", "Date order", DATE_ORDERS)}
      {choice("Time zone", "Time zone of the calls", zones, "The tariff's own")}
      {choice("Decimal mark", "Decimal mark", ["point", "comma"])}
      {corrections.length > 0 && (
        <Row>
          <Button size="small" onClick={() => onAnswers(corrections)}>
            Undo the corrections
          </Button>
        </Row>
      )}
    </Disclosure>
  );
}
