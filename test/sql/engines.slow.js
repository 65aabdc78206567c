// The query in real engines. The suites share one file so that each engine starts once.
import { ENGINES } from "./engines";
import { callSuite } from "./suites/calls";
import { reasonSuite } from "./suites/reasons";
import { settingSuite } from "./suites/settings";
import { tariffSuite } from "./suites/tariffs";
import { typeSuite } from "./suites/types";
import { userOf } from "./support";

describe.each(ENGINES)("the query in $name", ({ dialect, start }) => {
  let engine;
  beforeAll(async () => (engine = await start()));
  afterAll(() => engine?.stop());
  const user = userOf(dialect, () => engine);

  describe("column types:", () => typeSuite(user));
  describe("reasons:", () => reasonSuite(user));
  describe("settings:", () => settingSuite(user));
  describe("tariffs:", () => tariffSuite(user));
  describe("calls:", () => callSuite(user));
});
