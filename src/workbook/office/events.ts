import { change } from "./request";

type Listener = () => void;

/**
 * A subscription to some of Excel's events. One handler is added for the first listener and stays for the life of the
 * page, since removing it is a request that could fail.
 */
export function subscription(addHandler: (sheets: Excel.WorksheetCollection, handler: () => Promise<void>) => void) {
  const listeners = new Set<Listener>();
  const notify = async () => [...listeners].forEach((listener) => listener());
  let isAdded = false;
  return (listener: Listener): (() => void) => {
    listeners.add(listener);
    if (!isAdded) {
      isAdded = true;
      change((context) => addHandler(context.workbook.worksheets, notify), { delayForCellEdit: true }).catch(
        (error) => {
          isAdded = false;
          console.error(error);
        },
      );
    }
    return () => void listeners.delete(listener);
  };
}
