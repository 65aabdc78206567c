import {
  Button,
  Dialog,
  DialogActions,
  DialogBody,
  DialogContent,
  DialogSurface,
  DialogTitle,
} from "@fluentui/react-components";
import { Notice } from "../../taskpane/components/notice";
import { useAction } from "../../taskpane/state/use-action";
import type { Backup } from "../files/backup";
import type { Autosave } from "../store/autosave";
import { resetStored } from "../store/database";

interface Props {
  /** What takes the work's place. Without it, the workbench starts again. */
  backup?: Backup;
  autosave?: Autosave;
  onClose(): void;
}

/** Asks, and then replaces the stored work and opens the workbench again. */
export function ReplaceWork({ backup, autosave, onClose }: Props) {
  const replace = useAction(async () => {
    const reset = () => resetStored(backup?.text);
    await (autosave ? autosave.stopAfter(reset) : reset());
    location.reload();
  });
  return (
    <Dialog modalType="alert" open onOpenChange={onClose}>
      <DialogSurface>
        <DialogBody>
          <DialogTitle>{backup ? `Restore ${backup.name}?` : "Start again?"}</DialogTitle>
          <DialogContent>
            <p>
              This deletes every sheet and setting that the workbench keeps in this browser, and opens{" "}
              {backup ? "the backup" : "the sample month"}. It cannot be undone.
            </p>
            {replace.state.status === "failed" && (
              <Notice intent="error" title="Nothing was deleted.">
                {replace.state.message}
              </Notice>
            )}
          </DialogContent>
          <DialogActions fluid style={{ justifySelf: "end" }}>
            <Button onClick={onClose}>Keep my work</Button>
            <Button appearance="primary" disabledFocusable={replace.busy} onClick={() => void replace.run()}>
              {backup ? "Delete and restore" : "Delete and start again"}
            </Button>
          </DialogActions>
        </DialogBody>
      </DialogSurface>
    </Dialog>
  );
}
