import { badInput } from "../values/errors";
import { tariffSchema, type Tariff } from "./schema";

export function parseTariff(data: unknown): Tariff {
  const result = tariffSchema.safeParse(data);
  if (!result.success)
    throw badInput(result.error.issues.map((issue) => `${issue.path.join(".")} ${issue.message}`).join("; "));
  return result.data;
}
