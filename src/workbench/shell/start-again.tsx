import {
  Button,
  Dialog,
  DialogActions,
  DialogBody,
  DialogContent,
  DialogSurface,
  DialogTitle,
  DialogTrigger,
} from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Notice } from "../../taskpane/components/notice";
import { useAction } from "../../taskpane/hooks/use-action";
import type { Autosave } from "../store/autosave";
import { clearStored } from "../store/database";

/** Wraps the button that asks, and then deletes the work and opens the workbench afresh. */
export function StartAgain({ autosave, children }: { autosave?: Autosave; children: ReactElement }) {
  const restart = useAction(async () => {
    await (autosave ? autosave.stopAfter(clearStored) : clearStored());
    location.reload();
  });
  return (
    <Dialog modalType="alert" onOpenChange={restart.reset}>
      <DialogTrigger disableButtonEnhancement>{children}</DialogTrigger>
      <DialogSurface>
        <DialogBody>
          <DialogTitle>Start again?</DialogTitle>
          <DialogContent>
            <p>This deletes every sheet and setting that the workbench keeps in this browser. It cannot be undone.</p>
            {restart.state.status === "failed" && (
              <Notice intent="error" title="Nothing was deleted.">
                {restart.state.message}
              </Notice>
            )}
          </DialogContent>
          <DialogActions>
            <DialogTrigger disableButtonEnhancement>
              <Button>Keep my work</Button>
            </DialogTrigger>
            <Button appearance="primary" disabledFocusable={restart.busy} onClick={() => void restart.run()}>
              Delete and start again
            </Button>
          </DialogActions>
        </DialogBody>
      </DialogSurface>
    </Dialog>
  );
}
