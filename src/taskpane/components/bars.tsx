import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { Item, List } from "./figures";

const useStyles = makeStyles({
  bar: {
    height: "6px",
    minWidth: "2px",
    borderRadius: tokens.borderRadiusSmall,
    backgroundColor: tokens.colorCompoundBrandBackground,
    "@media (forced-colors: active)": { backgroundColor: "CanvasText", forcedColorAdjust: "none" },
  },
});

export interface Bar {
  label: ReactNode;
  /** Sets the bar's length. Its sign is ignored. */
  size: number;
  /** The figure as it is shown. */
  text: string;
}

/** A bar chart of amounts, each with its label and exact figure. */
export function Bars({ label, bars }: { label: string; bars: readonly Bar[] }) {
  const styles = useStyles();
  const longest = bars.reduce((most, { size }) => Math.max(most, Math.abs(size)), 0);
  return (
    <List label={label}>
      {bars.map(({ label, size, text }, index) => (
        <Item key={index} label={label} value={text}>
          {size !== 0 && <div className={styles.bar} style={{ width: `${(100 * Math.abs(size)) / longest}%` }} />}
        </Item>
      ))}
    </List>
  );
}
