import { TARIFF } from "../../src/functions";
import { error, explained, IDS } from "./support";

const each = (run) => run([IDS])[0];

test("a deposit is at most three months under Broadview, and two elsewhere", () => {
  expect(each((tariffs) => TARIFF.DEPOSIT(tariffs, 100))).toEqual([300, 200, 200, 200, 200]);
});

test("a minimum period over one month, and then a termination charge, set Broadview's and XO's deposit", () => {
  expect(each((tariffs) => TARIFF.DEPOSIT(tariffs, 100, 1, 50))).toEqual([300, 200, 200, 200, 200]);
  expect(each((tariffs) => TARIFF.DEPOSIT(tariffs, 100, 2, 50))).toEqual([250, 200, 200, 200, 250]);
});

test("an advance adds only what each filing names, and says what it leaves out", () => {
  expect(each((tariffs) => TARIFF.ADVANCE(tariffs, 100, 20, 3))).toEqual([203, 220, 123, 220, 123]);
  expect(explained("ADVANCE", "broadview-de", 100, 20).map((step) => step.Step)).toContain(
    "The clause does not add one-time charges",
  );
});

describe("termination liability", () => {
  /** Discounts month by month, apart from the product's closed form. */
  const presentValue = (yearly, months) =>
    Array.from({ length: months }, (_, month) => 500 / (1 + yearly / 12) ** (month + 1)).reduce((a, b) => a + b, 0);

  test("under Broadview §2.8.1 discounts the months left at prime, and adds costs whole", () => {
    expect(TARIFF.TERMINATION("broadview-de", 500, 24, null, 200, 50, "8.5%")).toBeCloseTo(
      presentValue(0.085, 24) + 250,
      2,
    );
  });

  test.each([[null], [0]])("under Broadview is #N/A when prime is %j", (rate) => {
    expect(() => TARIFF.TERMINATION("broadview-de", 500, 24, null, 0, 0, rate)).toThrow(error("#N/A", "prime rate"));
  });

  test("is undiscounted when a Spectrotel or XO customer cancels, whatever rate is given", () => {
    expect(TARIFF.TERMINATION([["spectrotel-va", "xo-ma"]], 500, 24, "cancelled", 200, 50, 0.085)).toEqual([
      [12250, 12250],
    ]);
  });

  test("on default is discounted by XO §2.5.5(f) alone, at 6%", () => {
    expect(TARIFF.TERMINATION("xo-ma", 500, 24, "default", 200)).toBeCloseTo(presentValue(0.06, 24), 2);
    expect(TARIFF.TERMINATION([["broadview-de", "mettel-ny", "spectrotel-va"]], 500, 24, "default", 200)).toEqual([
      [12000, 12000, 12200],
    ]);
  });

  test("for a withdrawn order is capped at the minimum period with its costs", () => {
    expect(TARIFF.TERMINATION([["spectrotel-va", "xo-ma"]], 502.5, 1, "order", 200, 50)).toEqual([[752.5, 750]]);
  });

  test("under Conversent §2.1.5 is the guarantee for each month left", () => {
    expect(TARIFF.TERMINATION("conversent-ri", 1000, [[0, 7, 7.5]], null, 200)).toEqual([[0, 7000, 7500]]);
  });

  test("says which reason a tariff does cover, and refuses a date given as months", () => {
    expect(() => TARIFF.TERMINATION("mettel-ny", 500, 24)).toThrow(error("#N/A", "the reason default"));
    expect(() => TARIFF.TERMINATION("xo-ma", 500, 45108)).toThrow(error("#VALUE!", "monthsLeft"));
  });
});

test("usage below Conversent's guarantee is billed at the guarantee", () => {
  expect(TARIFF.MINIMUMUSE("conversent-ri", [[999.99, 1000, 1000.01]], 1000)).toEqual([[1000, 1000, 1000.01]]);
  expect(() => TARIFF.MINIMUMUSE("xo-ma", 1, 2)).toThrow(error("#N/A", "minimum use"));
});

test("Spectrotel and XO differ on a circuit that is exactly 10% interstate", () => {
  expect(TARIFF.MIXEDUSE([["spectrotel-va"], ["xo-ma"]], [[0.0999, 0.1, 0.1001]])).toEqual([
    ["intrastate", "interstate", "interstate"],
    ["intrastate", "intrastate", "interstate"],
  ]);
  expect(() => TARIFF.MIXEDUSE("mettel-ny", 0.1)).toThrow(error("#N/A", "mixed use"));
});

test("a Spectrotel customer pays for an audit from an underpayment of 5%", () => {
  expect(TARIFF.AUDITCOST("spectrotel-va", [[499.99, 500]], 10000, 2400)).toEqual([[0, 2400]]);
  expect(() => TARIFF.AUDITCOST("spectrotel-va", 1, 0, 1)).toThrow(error("#VALUE!", "totalBill"));
});

test("XO may dispute a PVU that moves more than five points either way, with no floating-point slip", () => {
  expect(0.55 - 0.5).toBeGreaterThan(0.05);
  expect(TARIFF.PVUCHANGE("xo-ma", 0.5, [[0.4499, 0.45, 0.55, 0.5501]])).toEqual([[true, false, false, true]]);
  expect(() => TARIFF.PVUCHANGE("broadview-de", 0.1, 0.2)).toThrow(error("#N/A", "PVU"));
});
