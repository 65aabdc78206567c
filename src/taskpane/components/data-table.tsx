import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";

const useStyles = makeStyles({
  frame: {
    overflow: "auto",
    maxHeight: "360px",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  table: { ...typographyStyles.caption1, width: "100%", borderSpacing: 0, fontVariantNumeric: "tabular-nums" },
  cell: {
    padding: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalS}`,
    textAlign: "left",
    verticalAlign: "top",
    borderTop: `1px solid ${tokens.colorNeutralStroke3}`,
  },
  header: {
    position: "sticky",
    top: 0,
    borderTopStyle: "none",
    whiteSpace: "nowrap",
    fontWeight: tokens.fontWeightSemibold,
    backgroundColor: tokens.colorNeutralBackground3,
  },
  figure: { textAlign: "right", whiteSpace: "nowrap" },
  short: { whiteSpace: "nowrap" },
  long: { minWidth: "220px" },
});

interface Column {
  title: string;
  /** Figures are set at the right. */
  numeric?: boolean;
}

interface Props {
  label: string;
  columns: readonly Column[];
  rows: readonly (readonly ReactNode[])[];
}

const LONGEST_UNWRAPPED = 36;
/** In a wider table, text that wraps out of sight would leave tall, empty-looking rows. */
const MOST_WRAPPING_COLUMNS = 3;

/** Rows that need more than a label and a figure. It scrolls within its frame, from the keyboard too. */
export function DataTable({ label, columns, rows }: Props) {
  const styles = useStyles();
  const fit = (content: ReactNode) =>
    typeof content === "string" &&
    (content.length > LONGEST_UNWRAPPED && columns.length <= MOST_WRAPPING_COLUMNS ? styles.long : styles.short);
  return (
    <div role="group" aria-label={label} tabIndex={0} className={styles.frame}>
      <table className={styles.table}>
        <thead>
          <tr>
            {columns.map(({ title, numeric }, index) => (
              <th
                key={index}
                scope="col"
                className={mergeClasses(styles.cell, styles.header, numeric && styles.figure)}
              >
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, rowIndex) => (
            <tr key={rowIndex}>
              {columns.map(({ numeric }, index) => (
                <td key={index} className={mergeClasses(styles.cell, numeric ? styles.figure : fit(row[index]))}>
                  {row[index]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
