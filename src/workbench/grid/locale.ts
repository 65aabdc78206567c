import { mergeLocales } from "@univerjs/core";
import design from "@univerjs/design/locale/en-US";
import docsUi from "@univerjs/docs-ui/locale/en-US";
import engineFormula from "@univerjs/engine-formula/locale/en-US";
import sheetsFormulaUi from "@univerjs/sheets-formula-ui/locale/en-US";
import sheetsFormula from "@univerjs/sheets-formula/locale/en-US";
import sheetsNumfmtUi from "@univerjs/sheets-numfmt-ui/locale/en-US";
import sheetsNumfmt from "@univerjs/sheets-numfmt/locale/en-US";
import sheetsUi from "@univerjs/sheets-ui/locale/en-US";
import sheets from "@univerjs/sheets/locale/en-US";
import ui from "@univerjs/ui/locale/en-US";

export const ENGLISH = mergeLocales(
  design,
  docsUi,
  engineFormula,
  sheets,
  sheetsFormula,
  sheetsFormulaUi,
  sheetsNumfmt,
  sheetsNumfmtUi,
  sheetsUi,
  ui,
);
