import { useState } from "react";
import type { LetterChoices } from "../../actions/audit/letter";
import type { AuditRun } from "../../actions/audit/run-audit";
import { carriedTicks } from "../../actions/audit/ticks";
import type { LetterFacts } from "../../reports/dispute-facts";

/** The letter so far. It outlasts the result on the screen, which goes whenever an input is changed. */
export interface Draft extends LetterChoices {
  /** How many ticked overcharges the latest audits no longer found. */
  lost: number;
  /** Counts the user's own changes. */
  edits: number;
  tick(numbers: readonly number[], isOn: boolean): void;
  type(facts: Partial<LetterFacts>): void;
}

interface State extends LetterChoices {
  run: AuditRun | undefined;
  lost: number;
}

const invoiceOf = ({ inputs, audit: { bill, details } }: AuditRun) =>
  JSON.stringify([inputs.invoice, bill.tariff.id, details.ban, details.number]);

function following({ run: before, ticked, typed, lost }: State, run: AuditRun | undefined): State {
  if (before && run && invoiceOf(before) === invoiceOf(run)) {
    const carried = carriedTicks(before.overcharges, ticked, run.overcharges);
    return { run, ticked: carried, typed, lost: lost + ticked.size - carried.size };
  }
  // Only the sender is the same for another invoice.
  return { run, ticked: new Set(), typed: { from: typed.from, contact: typed.contact }, lost: 0 };
}

/** Nothing starts ticked, so that no charge is disputed which the user has not chosen. */
export function useDraft(run: AuditRun | undefined): Draft {
  const [held, setState] = useState<State>({ run, ticked: new Set(), typed: {}, lost: 0 });
  const [edits, setEdits] = useState(0);
  const edit = (change: (now: State) => State) => {
    setState(change);
    setEdits((count) => count + 1);
  };
  const state = held.run === run ? held : following(held, run);
  if (state !== held) setState(state);
  return {
    ...state,
    edits,
    tick: (numbers, isOn) =>
      edit((now) => {
        const ticked = new Set(now.ticked);
        for (const number of numbers) ticked[isOn ? "add" : "delete"](number);
        return { ...now, ticked, lost: 0 };
      }),
    type: (facts) => edit((now) => ({ ...now, typed: { ...now.typed, ...facts } })),
  };
}
