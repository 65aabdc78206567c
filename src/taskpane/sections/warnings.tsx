import { Button, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { answersFor, type Answer } from "../../actions/bill/answers";
import type { Warning } from "../../tables/warning";
import { counted } from "../../values/text";
import { Disclosure, Hint, Paragraph, Row, Stack } from "../components/layout";
import { Notice } from "../components/notice";

const useStyles = makeStyles({
  remedy: { height: "auto", textAlign: "left", overflowWrap: "anywhere", maxWidth: "100%" },
  next: { paddingTop: tokens.spacingVerticalS, borderTop: `1px solid ${tokens.colorStatusWarningBorder1}` },
});

interface Props {
  warnings: readonly Warning[];
  onAnswers(answers: Answer[]): void;
  show?: (problem: string) => ReactNode;
}

/** What may change a figure, each with the buttons that settle it. */
export function Warnings({ warnings, onAnswers, show = (problem) => problem }: Props) {
  const styles = useStyles();
  if (warnings.length === 0) return null;
  return (
    <Notice intent="warning" title={`${counted(warnings.length, "warning")}: the figures may be wrong.`}>
      <Stack>
        {warnings.map(({ problem, remedies }, index) => (
          <div key={index} className={index > 0 ? styles.next : undefined}>
            <Stack>
              <Paragraph>{show(problem)}</Paragraph>
              <Row>
                {remedies.map((one) => (
                  <Button
                    key={one.label}
                    size="small"
                    className={styles.remedy}
                    onClick={() => onAnswers(answersFor(one))}
                  >
                    {one.label.charAt(0).toUpperCase() + one.label.slice(1)}
                  </Button>
                ))}
              </Row>
            </Stack>
          </div>
        ))}
        {warnings.some(({ remedies }) => remedies.length > 0) && (
          <Hint>Your answer is saved in the settings, and applies next month too.</Hint>
        )}
      </Stack>
    </Notice>
  );
}

const MOST_CAUSES = 3;

interface CausesProps {
  title: string;
  causes: readonly string[];
  show?: (cause: string) => ReactNode;
  /** What each is, if not a cause. */
  noun?: string;
}

/** Why something is incomplete: the first few causes, with the rest folded away. */
export function Causes({ title, causes, show = (cause) => cause, noun = "cause" }: CausesProps) {
  if (causes.length === 0) return null;
  return (
    <Notice intent="warning" title={title}>
      <Stack>
        {causes.slice(0, MOST_CAUSES).map((cause) => (
          <Paragraph key={cause}>{show(cause)}</Paragraph>
        ))}
        {causes.length > MOST_CAUSES && (
          <Disclosure title={`And ${counted(causes.length - MOST_CAUSES, `more ${noun}`)}`}>
            {causes.slice(MOST_CAUSES).map((cause) => (
              <Paragraph key={cause}>{show(cause)}</Paragraph>
            ))}
          </Disclosure>
        )}
      </Stack>
    </Notice>
  );
}
