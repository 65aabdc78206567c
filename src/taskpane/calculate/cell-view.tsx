import { Fragment } from "react";
import type { CellExplanation } from "../../actions/calculate/explain-cell";
import { resultText } from "../../reports/results";
import { unguarded } from "../../values/zeros";
import { TOO_LARGE } from "../../workbook/results/report";
import { Headline } from "../components/figures";
import { Hint, Section, Stack } from "../components/layout";
import { Notice } from "../components/notice";
import { Steps } from "../components/steps";
import { DaysAsHours, FormulaText, FunctionError, ResultView, RowView } from "./result-view";

function CallView({ help, outcome }: CellExplanation["calls"][number]) {
  if (outcome.kind === "error") return <FunctionError error={outcome.error} />;
  if (outcome.kind === "unknown") {
    return (
      <Notice intent="info" title="This cannot be explained here.">
        {outcome.reason}
      </Notice>
    );
  }
  return (
    <>
      {outcome.kind === "answer" && <ResultView kind={help.result} cells={outcome.cells} />}
      {outcome.kind === "row" && <RowView cells={outcome.cells} />}
      {outcome.kind === "table" && outcome.explainsRows && <Hint>Select one line to see its own steps.</Hint>}
      {outcome.steps.length > 0 && (
        <Section title={outcome.kind === "row" ? "How this row is worked out" : "How it is worked out"}>
          <Steps steps={outcome.steps} />
        </Section>
      )}
    </>
  );
}

interface Props {
  explanation: CellExplanation;
  isValues: boolean;
}

const CURES: Partial<Record<string, string>> = {
  "#SPILL!":
    "Other cells are in the way of the result below, or are merged with it. Clear or unmerge them, or move the formula.",
  "#CALC!": `${TOO_LARGE} The pane has no such limit, and gives the result below.`,
  "#NAME?":
    "Excel does not know the function. If the add-in was updated today, close every Excel window and open the workbook again.",
};

function MatchNote({ explanation: { match, shown, calls }, isValues }: Props) {
  if (match === "blanks as 0") {
    return (
      <Notice intent="warning" title="A blank cell counts as 0 here.">
        Excel hands the function a blank as 0. To leave a figure out, type none in its cell.
      </Notice>
    );
  }
  const cure = CURES[String(shown)];
  if (!cure && (match !== "different" || calls[0]?.outcome.kind === "unknown")) return null;
  const again = isValues ? "Press Refresh on the Bill or Books tab." : "Enter the formula again to recalculate it.";
  return (
    <Notice intent="warning" title={`The cell shows ${resultText("number", shown) || "nothing"}.`}>
      {cure ?? `Its arguments now give the result below instead. ${again}`}
    </Notice>
  );
}

/** The steps behind each TARIFF function in a cell's formula. */
export function CellView({ explanation, isValues }: Props) {
  const { match, shown, calls, warnings } = explanation;
  return (
    <>
      {isValues && <Hint>The cell holds a value, which the pane wrote in place of this formula.</Hint>}
      <MatchNote {...{ explanation, isValues }} />
      {warnings.map((text) => (
        <DaysAsHours key={text} text={text} />
      ))}
      {match === "part" && (
        <Headline label="The cell shows" value={resultText("number", shown) || "nothing"}>
          <Hint>The formula does more than call TARIFF. Only its TARIFF parts are explained below.</Hint>
        </Headline>
      )}
      {calls.map((call, index) => (
        <Fragment key={call.text}>
          {(index > 0 || match === "part") && (
            <Stack>
              <Section title={`${call.help.name}, inside the formula`} />
              <FormulaText>{unguarded(call.text)}</FormulaText>
            </Stack>
          )}
          <CallView {...call} />
        </Fragment>
      ))}
    </>
  );
}
