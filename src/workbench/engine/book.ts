import type { ICommandService, Injector, Workbook } from "@univerjs/core";

/** The one workbook that is open in Univer, and the services that act on it. */
export interface Book {
  id: string;
  model: Workbook;
  injector: Injector;
  commands: ICommandService;
}
