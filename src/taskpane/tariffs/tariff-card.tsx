import { Button } from "@fluentui/react-components";
import { Copy16Regular } from "@fluentui/react-icons";
import { copyTariff } from "../../actions/tariff-choice";
import { tariffName } from "../../tariffs/cite";
import type { Tariff } from "../../tariffs/schema";
import { locateSource, type Source } from "../../workbook/source";
import { ActionStatus } from "../components/action-status";
import { Hint, Paragraph, Row, Section } from "../components/layout";
import { Notice } from "../components/notice";
import { useChosenTariff } from "../state/chosen-tariff";
import { useAction } from "../state/use-action";
import { useWorkbook } from "../state/workbook";

function CopyAction({ tariff }: { tariff: Tariff }) {
  const workbook = useWorkbook();
  const { choose } = useChosenTariff();
  const copy = useAction((task) => copyTariff(workbook, tariff, task));
  const { result } = copy;
  const use = result && (
    <Button size="small" onClick={() => choose({ source: { kind: "sheet", name: result.sheet } })}>
      Use the copy
    </Button>
  );
  return (
    <>
      <Row>
        <Button size="small" icon={<Copy16Regular />} disabledFocusable={copy.busy} onClick={() => void copy.run()}>
          Copy to edit
        </Button>
      </Row>
      <ActionStatus action={copy} busy="Copying the tariff" failed="The tariff was not copied." />
      {result && (
        <Notice intent="success" action={use}>
          {result.isNew ? "Copied to" : "There is already an unchanged copy on"} the sheet “{result.sheet}”. Edit its
          figures there.
        </Notice>
      )}
    </>
  );
}

function OwnSource({ source }: { source: Source }) {
  const workbook = useWorkbook();
  const show = useAction(async () => {
    const { area } = await locateSource(workbook, source);
    await workbook.goTo({ ...area, height: 1, width: 1 });
  });
  return (
    <>
      <Hint>Your own tariff, read from {source.name}. The pane follows your edits.</Hint>
      <Row>
        <Button size="small" onClick={() => void show.run()}>
          Show its cells
        </Button>
      </Row>
      <ActionStatus action={show} busy="Finding the cells" failed="The cells could not be shown." />
    </>
  );
}

/** Which tariff is chosen, and what its copy holds. */
export function TariffCard(props: { tariff: Tariff; takesFocus: boolean; onChange(): void }) {
  const { tariff, takesFocus, onChange } = props;
  const { choice } = useChosenTariff();
  const change = (
    <Button size="small" aria-label="Change the tariff" autoFocus={takesFocus} onClick={onChange}>
      Change
    </Button>
  );
  return (
    <Section title={tariffName(tariff)} hint={tariff.filing} action={change}>
      {tariff.holds && <Paragraph>In our copy of the filing: {tariff.holds}</Paragraph>}
      {choice && "source" in choice ? (
        <OwnSource source={choice.source} />
      ) : (
        <CopyAction key={tariff.id} tariff={tariff} />
      )}
    </Section>
  );
}
