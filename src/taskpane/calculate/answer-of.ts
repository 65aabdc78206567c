import type { FunctionName } from "../../functions";
import * as definitions from "../../functions/definitions";
import { EXPLAIN } from "../../functions/explain";
import type { Answer, Argument } from "../../functions/kinds";

const FUNCTIONS: Record<FunctionName, (...args: Argument[]) => Answer> = { ...definitions, EXPLAIN };

/** One run of a function, so that its cells and its steps cannot disagree. */
export const answerOf = (name: FunctionName, args: readonly Argument[]): Answer => FUNCTIONS[name](...args);
