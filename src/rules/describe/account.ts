import type { Tariff } from "../../tariffs/schema";
import { INTEREST_KINDS, TERMINATION_REASONS } from "../../tariffs/schema/account";
import type { LateFee } from "../../tariffs/schema/late-fee";
import { counted, listed } from "../../values/text";
import { dateRuleText } from "../date-rule";
import { TERMINATION_WORDS } from "../termination";
import { money, months, phrase, share, topic, type RuleText } from "./rule-text";

function accrual(rule: LateFee): string {
  switch (rule.kind) {
    case "once":
      return "once";
    case "daily":
      return "a month, by the day";
    case "compounded daily":
      return "a day, compounded daily, the day of payment included";
    case "each interval":
      return phrase(
        `for each ${rule.intervalDays} days begun`,
        rule.mostIntervals && `, ${rule.mostIntervals} times at most`,
      );
    case "each billing date":
      return "on each monthly billing date, earlier fees included";
  }
}

const IF_LOST = {
  "never late": "still bears none",
  "billed again": "is billed again, and is late after that invoice's due date",
  "late if lost": "is late from its first due date",
};

function lateFeeRules(tariff: Tariff): RuleText[] {
  const say = topic(tariff, "Late fee", "LATEFEE");
  return [
    ...say(tariff.lateFee, (rule) =>
      phrase(
        `${share(rule.rate)} of the unpaid sum`,
        rule.excludesLocalTaxes && " less local taxes",
        rule.minimum && ` (at least ${money(rule.minimum)})`,
        `, ${accrual(rule)}`,
        rule.ceiling && `, and never over ${share(rule.ceiling)} in all`,
        rule.graceDays && `. A payment up to ${counted(rule.graceDays, "day")} late incurs none`,
        rule.graceDays &&
          rule.kind !== "once" &&
          `, and a later one is charged from ${rule.graceCounts ? "the due date" : "then on"}`,
        rule.caveat && `. ${rule.caveat}`,
      ),
    ),
    ...(tariff.lateFee?.exempt ?? []).flatMap((rule) =>
      say(rule, ({ status }) => `a ${status} ${status === "disputed" ? "sum" : "account"} incurs no fee`),
    ),
    ...topic(
      tariff,
      "Disputes",
      "BOOKS",
    )(
      tariff.lateFee?.disputed,
      ({ kind }) => `a sum bears no late fee while it is disputed; if the customer loses, it ${IF_LOST[kind]}`,
    ),
  ];
}

function securityRules(tariff: Tariff): RuleText[] {
  return [
    ...topic(
      tariff,
      "Deposit",
      "DEPOSIT",
    )(tariff.deposit, (rule) =>
      phrase(
        `at most ${months(rule.months)} of ${rule.of}`,
        rule.longerMinimum && ", or those of a longer minimum period with any termination charge",
      ),
    ),
    ...topic(
      tariff,
      "Advance payment",
      "ADVANCE",
    )(tariff.advance, (rule) =>
      phrase(
        `at most ${months(rule.months)} of ${rule.of}`,
        rule.addsOneTime && ", plus one-time charges",
        rule.addsConstruction && ", plus special construction",
      ),
    ),
    ...INTEREST_KINDS.flatMap((kind) =>
      topic(
        tariff,
        "Interest",
        "INTEREST",
      )(tariff.interest?.[kind], ({ rateIs, yearlyRate, monthlyRate, graceDays }) => {
        const rates = [
          rateIs,
          yearlyRate && `${share(yearlyRate)} a year`,
          monthlyRate && `${share(monthlyRate)} a month`,
        ].flatMap((rate) => rate || []);
        return phrase(
          `${kind}s`,
          graceDays && ` held over ${graceDays} days`,
          ` earn ${listed(rates) || "interest"}`,
          rates.length > 1 && ", whichever is more",
        );
      }),
    ),
  ];
}

function terminationRules(tariff: Tariff): RuleText[] {
  return TERMINATION_REASONS.flatMap((reason) =>
    topic(
      tariff,
      "Termination",
      "TERMINATION",
    )(tariff.termination?.[reason], ({ monthly, addsCosts, discountRate, rateIs }) => {
      const discount = discountRate === undefined ? rateIs : `${share(discountRate)} a year`;
      return phrase(
        TERMINATION_WORDS[reason],
        reason === "order" ? ` costs at most ${monthly}` : ` costs ${monthly} for each month left`,
        discount && `, discounted at ${discount}`,
        addsCosts && ", plus one-time charges and sums paid to others",
      );
    }),
  );
}

const MOVES_TO = {
  "next business day": "the next business day",
  "previous business day": "the previous business day",
  nearest: "the nearest business day: the next from a Sunday or a Monday, else the previous",
};

export function paymentRules(tariff: Tariff): RuleText[] {
  const partMonth = topic(tariff, "Part of a month", "PRORATE");
  return [
    ...topic(
      tariff,
      "Due date",
      "DUEDATE",
    )(tariff.dueDate, (rule) =>
      phrase(
        dateRuleText(rule, "the bill date"),
        rule.ifClosed && `. On a weekend or a federal holiday it moves to ${MOVES_TO[rule.ifClosed]}`,
      ),
    ),
    ...lateFeeRules(tariff),
    ...topic(
      tariff,
      "Disputes",
      "DISPUTEBY",
    )(tariff.dispute, (rule) =>
      phrase(
        `no later than ${dateRuleText(rule, "the bill date")}`,
        rule.withholdByDueDate && ", and by the due date to withhold payment",
        rule.asksForReview && ". It is made by asking the carrier for a review",
        rule.noticeHolds?.length && `. The notice must give the ${listed(rule.noticeHolds, "and")}`,
        rule.payUndisputed && ". The rest of the bill must be paid on time",
      ),
    ),
    ...partMonth(tariff.proration, () => "it is charged by the day, on a month of 30 days"),
    ...partMonth(tariff.minimumPeriod, (rule) => `a service is charged for ${months(rule.months)} at least`),
  ];
}

export function contractRules(tariff: Tariff): RuleText[] {
  const say = topic(tariff, "Deadlines", "DEADLINE");
  return [
    ...securityRules(tariff),
    ...terminationRules(tariff),
    ...(tariff.deadlines ?? []).flatMap((rule) =>
      say(rule, () => `${rule.gives}: ${dateRuleText(rule, rule.countedFrom)}`),
    ),
    ...say(tariff.suspensionDays, ({ weekdays, except }) =>
      phrase(
        `service may be suspended only on a ${listed(weekdays)} that is not a holiday`,
        except?.length && `, nor on ${listed(except.map(({ month, day }) => `${month}/${day}`))}`,
      ),
    ),
  ];
}
