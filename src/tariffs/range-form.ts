// A tariff as rows of cells. docs/own-tariff.md describes the layout.
export { isTariffRange, tariffFromRange } from "./range/read";
export { tariffToRange } from "./range/write";
