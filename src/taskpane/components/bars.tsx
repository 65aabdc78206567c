import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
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
  up: { backgroundColor: tokens.colorPaletteBlueBorderActive },
  down: { backgroundColor: tokens.colorPaletteDarkOrangeBorderActive },
});

export interface Bar {
  label: ReactNode;
  /** Sets the bar's length. Its sign is ignored. */
  size: number;
  /** Makes the bar a step of a waterfall, which goes up or down from here. */
  from?: number;
  /** The figure as it is shown. */
  text: string;
}

/** A bar chart of amounts, each with its label and exact figure. */
export function Bars({ label, bars }: { label: string; bars: readonly Bar[] }) {
  const styles = useStyles();
  const longest = bars.reduce((most, { size, from }) => Math.max(most, from ?? 0, Math.abs((from ?? 0) + size)), 0);
  const part = (size: number) => `${(100 * size) / longest}%`;
  return (
    <List label={label}>
      {bars.map(({ label, size, from, text }, index) => (
        <Item key={index} label={label} value={text}>
          {size !== 0 && (
            <div
              className={mergeClasses(styles.bar, from !== undefined && (size > 0 ? styles.up : styles.down))}
              style={{
                width: part(Math.abs(size)),
                marginLeft: part(from === undefined ? 0 : Math.max(0, from + Math.min(size, 0))),
              }}
            />
          )}
        </Item>
      ))}
    </List>
  );
}
