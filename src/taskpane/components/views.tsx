import { makeStyles, Tab, TabList, tokens } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import { Screen } from "./layout";

const useStyles = makeStyles({
  views: { display: "flex", flexDirection: "column", rowGap: tokens.spacingVerticalM, minWidth: 0 },
  tabs: { columnGap: tokens.spacingHorizontalXXS },
});

interface Props {
  label: string;
  views: Record<string, ReactNode>;
  /** The name of the one on show, and the way to change it, for a screen that moves between them itself. */
  state?: [string, (name: string) => void];
}

/** Parts of one screen, of which one shows at a time. The keys of `views` name them. */
export function Views({ label, views, state }: Props) {
  const styles = useStyles();
  const names = Object.keys(views);
  const own = useState(names[0] ?? "");
  const [current, setCurrent] = state ?? own;
  return (
    <div className={styles.views}>
      <TabList
        aria-label={label}
        size="small"
        appearance="subtle-circular"
        className={styles.tabs}
        selectedValue={current}
        onTabSelect={(_, { value }) => setCurrent(value as string)}
      >
        {names.map((name) => (
          <Tab key={name} value={name} aria-label={name}>
            {name}
          </Tab>
        ))}
      </TabList>
      <div role="tabpanel" aria-label={current}>
        <Screen>{views[current]}</Screen>
      </div>
    </div>
  );
}
