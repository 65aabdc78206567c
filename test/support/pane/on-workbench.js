// The pane on the workbench's engine, without its grid. This is bundled, and runs in the page.
export { mountPane } from "../../../src/taskpane/shell/app";
export { openHeadless } from "../../../src/workbench/headless";
