import { makeStyles, tokens } from "@fluentui/react-components";
import type { Reading, Step } from "../../values/explained";
import { numberText } from "../../values/format";
import { Item, List } from "./figures";

const useStyles = makeStyles({
  reading: {
    display: "flex",
    flexDirection: "column",
    rowGap: tokens.spacingVerticalXXS,
    marginTop: tokens.spacingVerticalXXS,
    paddingLeft: tokens.spacingHorizontalS,
    borderLeft: `2px solid ${tokens.colorPaletteMarigoldBorderActive}`,
    color: tokens.colorNeutralForeground2,
  },
  lead: { fontWeight: tokens.fontWeightSemibold },
});

/** Where a filing is unclear: the reading that we use, and the other one. */
export function ReadingNote({ reading }: { reading: Reading }) {
  const styles = useStyles();
  return (
    <div className={styles.reading}>
      <span>
        <span className={styles.lead}>Our reading.</span> {reading.chosen}
      </span>
      <span>
        <span className={styles.lead}>The other reading.</span> {reading.other}
      </span>
    </div>
  );
}

/** An explanation: each step with its value, its section and any reading that we chose. */
export function Steps({ steps }: { steps: readonly Step[] }) {
  return (
    <List label="Steps">
      {steps.map(({ label, value, section, reading }, index) => (
        <Item
          key={index}
          label={label}
          value={value === undefined || typeof value === "string" ? value : numberText(value)}
          detail={section}
        >
          {reading && <ReadingNote reading={reading} />}
        </Item>
      ))}
    </List>
  );
}
