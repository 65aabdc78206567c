import { Button } from "@fluentui/react-components";
import { useState } from "react";
import type { TariffChoice } from "../../actions/tariff-choice";
import { isoDate } from "../../values/calendar";
import { today } from "../../values/format";
import { Screen } from "../components/layout";
import { Busy, Notice } from "../components/notice";
import { Views } from "../components/views";
import { useChosenTariff } from "../state/chosen-tariff";
import { CheckView } from "./check-view";
import { CompareView } from "./compare-view";
import { RatesView } from "./rates-view";
import { RulesView } from "./rules-view";
import { TariffCard } from "./tariff-card";
import { TariffSearch } from "./tariff-search";

/** The search for a tariff, and then all that the chosen one holds. */
export function TariffsScreen() {
  const { choice, choose, resolved, error, reload } = useChosenTariff();
  // `left` follows `open`, and tells the card to take the keyboard's place from the list that has gone.
  const [search, setSearch] = useState<"open" | "left">();
  const [date, setDate] = useState(() => isoDate(today()));

  const pick = (next: TariffChoice) => {
    choose(next);
    setSearch("left");
  };
  if (!choice || search === "open") {
    return <TariffSearch current={choice} onPick={pick} onCancel={choice && (() => setSearch("left"))} />;
  }
  if (error) {
    const cures = (
      <>
        <Button size="small" onClick={reload}>
          Try again
        </Button>
        <Button size="small" onClick={() => setSearch("open")}>
          Choose another
        </Button>
      </>
    );
    return (
      <Notice intent="error" title="The tariff cannot be read." action={cures}>
        {error}
      </Notice>
    );
  }
  if (!resolved) return <Busy label="Reading the tariff" />;

  const { tariff } = resolved;
  const dated = { tariff, date, onDate: setDate };
  return (
    <Screen>
      <TariffCard tariff={tariff} takesFocus={search === "left"} onChange={() => setSearch("open")} />
      <Views
        label="About this tariff"
        views={{
          Rates: <RatesView {...dated} />,
          Rules: <RulesView tariff={tariff} />,
          Check: <CheckView tariff={tariff} />,
          Compare: <CompareView {...dated} />,
        }}
      />
    </Screen>
  );
}
