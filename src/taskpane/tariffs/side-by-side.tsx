import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";

const useStyles = makeStyles({
  frame: {
    overflowX: "auto",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  table: { ...typographyStyles.caption1, width: "100%", tableLayout: "fixed", borderSpacing: 0 },
  cell: {
    padding: `${tokens.spacingVerticalSNudge} ${tokens.spacingHorizontalS}`,
    textAlign: "left",
    verticalAlign: "top",
    overflowWrap: "anywhere",
    ":not(:first-child)": { borderLeft: `1px solid ${tokens.colorNeutralStroke3}` },
  },
  strong: { fontWeight: tokens.fontWeightSemibold },
  band: { backgroundColor: tokens.colorNeutralBackground3, borderTop: `1px solid ${tokens.colorNeutralStroke3}` },
  topic: { position: "sticky", left: tokens.spacingHorizontalS },
});

const COLUMN_WIDTH = 134;

interface Props {
  label: string;
  names: readonly string[];
  /** Each has a cell for each name. */
  topics: readonly { title: string; cells: readonly ReactNode[] }[];
}

/** A column for each carrier, with each topic as a band across them. More than two scroll sideways. */
export function SideBySide({ label, names, topics }: Props) {
  const styles = useStyles();
  return (
    <div role="group" aria-label={label} tabIndex={0} className={styles.frame}>
      <table className={styles.table} style={{ minWidth: names.length * COLUMN_WIDTH }}>
        <thead>
          <tr>
            {names.map((name, index) => (
              <th key={index} scope="col" className={mergeClasses(styles.cell, styles.strong)}>
                {name}
              </th>
            ))}
          </tr>
        </thead>
        {topics.map(({ title, cells }) => (
          <tbody key={title}>
            <tr>
              <th
                scope="rowgroup"
                colSpan={names.length}
                className={mergeClasses(styles.cell, styles.strong, styles.band)}
              >
                <span className={styles.topic}>{title}</span>
              </th>
            </tr>
            <tr>
              {cells.map((cell, index) => (
                <td key={index} className={styles.cell}>
                  {cell}
                </td>
              ))}
            </tr>
          </tbody>
        ))}
      </table>
    </div>
  );
}
