import { cellText, type Cell } from "../../values/cell";
import type { UsageColumn } from "../usage";
import { isDate } from "./other-rows";

/** The call records of a switch that writes no header. */
export interface SwitchLayout {
  name: string;
  /** The switch's own names for its fields. */
  fields: string[];
  roles: Partial<Record<UsageColumn, string>>;
  /** Matches the field after `billsec`, which says how the call ended. */
  outcome: RegExp;
}

const DISPOSITION = /^(ANSWERED|NO ?ANSWER|BUSY|FAILED|CONGESTION|CANCEL|UNKNOWN)$/i;
const ASTERISK_ROLES = { Date: "start", Calling: "src", Called: "dst", Seconds: "billsec", "Call id": "uniqueid" };
const ASTERISK_CALL = "channel dstchannel lastapp lastdata start answer end duration billsec disposition amaflags";

const LAYOUTS: SwitchLayout[] = [
  {
    name: "Asterisk Master.csv",
    fields: `accountcode src dst dcontext clid ${ASTERISK_CALL} uniqueid userfield`.split(" "),
    roles: ASTERISK_ROLES,
    outcome: DISPOSITION,
  },
  {
    name: "Asterisk Master.csv (the kind that starts with clid)",
    fields: `clid src dst dcontext ${ASTERISK_CALL} accountcode uniqueid userfield`.split(" "),
    roles: ASTERISK_ROLES,
    outcome: DISPOSITION,
  },
  {
    name: "FreeSWITCH",
    fields:
      "caller_id_name caller_id_number destination_number context start_stamp answer_stamp end_stamp duration billsec hangup_cause uuid bleg_uuid accountcode read_codec write_codec".split(
        " ",
      ),
    roles: {
      Date: "start_stamp",
      Calling: "caller_id_number",
      Called: "destination_number",
      Seconds: "billsec",
      "Call id": "uuid",
    },
    outcome: /^[A-Z][A-Z_]+$/i,
  },
];

/** Every layout has start, answer, end, duration, billsec and the outcome side by side, each at a place of its own. */
export function switchLayoutOf(cells: readonly Cell[]): SwitchLayout | undefined {
  return LAYOUTS.find(({ fields, outcome }) => {
    const [start, , end, duration, billsec, ending] = cells.slice(fields.indexOf("billsec") - 4);
    const isCount = (cell: Cell | undefined) => /^\d+([.,]\d+)?$/.test(String(cell).trim());
    return outcome.test(cellText(ending)) && isCount(duration) && isCount(billsec) && isDate(start) && isDate(end);
  });
}
