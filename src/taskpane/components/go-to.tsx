import { Link, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Area } from "../../values/address";
import { useAction } from "../state/use-action";
import { useWorkbook } from "../state/workbook";

const useStyles = makeStyles({
  link: { fontSize: "inherit", lineHeight: "inherit", fontWeight: "inherit" },
  error: { color: tokens.colorPaletteRedForeground1 },
});

/** A link that selects some cells in the workbook. */
export function GoTo({ area, children }: { area: Area; children: ReactNode }) {
  const styles = useStyles();
  const workbook = useWorkbook();
  const { run, state } = useAction(() => workbook.goTo(area));
  return (
    <>
      <Link as="button" className={styles.link} onClick={() => void run()}>
        {children}
      </Link>
      {state.status === "failed" && (
        <span role="alert" className={styles.error}>
          {" "}
          {state.message}
        </span>
      )}
    </>
  );
}
