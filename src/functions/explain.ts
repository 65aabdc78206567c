import { isLeftOut } from "../values/cell";
import { refuse } from "../values/read";
import { tableAnswer } from "./answer";
import { singleCell } from "./arguments";
import { explain } from "./explanation";
import type { Answer, Argument, TextArgument } from "./kinds";

/**
 * The steps behind another TARIFF function: its inputs, each value on the way, the section, and any reading that was chosen.
 * @customfunction
 * @param name The function's name, such as "LATEFEE".
 * @param argument1 The function's first argument.
 * @param argument2 Its second argument.
 * @param argument3 Its third argument.
 * @param argument4 Its fourth argument.
 * @param argument5 Its fifth argument. For BILL, the line to explain, counted from 1 under the header.
 * @param argument6 Its sixth argument.
 * @param argument7 Its seventh argument.
 * @param argument8 Its eighth argument.
 * @param argument9 Its ninth argument.
 * @param argument10 Its tenth argument.
 * @param argument11 For a function that takes ten, the row to explain.
 */
export function EXPLAIN(
  name: TextArgument,
  argument1?: Argument,
  argument2?: Argument,
  argument3?: Argument,
  argument4?: Argument,
  argument5?: Argument,
  argument6?: Argument,
  argument7?: Argument,
  argument8?: Argument,
  argument9?: Argument,
  argument10?: Argument,
  argument11?: Argument,
): Answer<"table"> {
  const named = singleCell("name", name);
  if (isLeftOut(named)) throw refuse("name", named, 'Name a function, such as "PVU", and then give its arguments.');
  const args = [
    argument1,
    argument2,
    argument3,
    argument4,
    argument5,
    argument6,
    argument7,
    argument8,
    argument9,
    argument10,
    argument11,
  ];
  const steps = explain(String(named), args);
  const rows = steps.map(({ label, value, section, reading }) => [
    label,
    value,
    section,
    reading && `† ${reading.chosen}`,
    reading?.other,
  ]);
  return tableAnswer(["Step", "Value", "Section", "Reading", "Other reading"], rows, () => steps);
}
