import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";

/** A folder may import only from those before it. */
const LAYERS = [
  "values",
  "tariffs",
  "rules",
  "tables",
  "billing",
  "functions",
  "files",
  "workbook",
  "taskpane",
  "workbench",
  "cli",
];
const after = (layer) => LAYERS.slice(LAYERS.indexOf(layer) + 1);
const before = (layer) => LAYERS.slice(0, LAYERS.indexOf(layer));

function forbiddenImports(layer) {
  const patterns = [];
  if (after(layer).length > 0) {
    patterns.push({
      regex: `^(\\.\\./)+(${after(layer).join("|")})(/|$)`,
      message: `${layer}/ may import only from the layers before it.`,
    });
  }
  if (layer !== "cli") patterns.push({ regex: "^node:", message: "Only cli/ knows Node." });
  if (layer !== "workbench") patterns.push({ regex: "^@univerjs/", message: "Only workbench/ knows Univer." });
  if (!["taskpane", "workbench"].includes(layer)) {
    patterns.push({
      regex: "^(react|react-dom|@fluentui)(/|$)",
      message: "Only the pane and the workbench know React.",
    });
  }
  return { files: [`src/${layer}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

export default typescript.config(
  { ignores: ["dist", "lib", "tariff-site", "generated", ".cache"] },
  js.configs.recommended,
  { files: ["**/*.{ts,tsx}"], extends: [typescript.configs.strict] },
  { files: ["**/*.{js,mjs}"], languageOptions: { globals: globals.node } },
  { files: ["test/**"], languageOptions: { globals: { ...globals.jest, ...globals.browser } } },
  { files: ["src/**/*.{ts,tsx}"], rules: { eqeqeq: "error" } },
  {
    files: ["src/{taskpane,workbench}/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  {
    files: ["src/workbook/**"],
    plugins: { "office-addins": officeAddins },
    rules: Object.fromEntries(
      [
        "call-sync-after-load",
        "call-sync-before-read",
        "load-object-before-read",
        "no-empty-load",
        "no-navigational-load",
      ].map((rule) => [`office-addins/${rule}`, "error"]),
    ),
  },
  ...LAYERS.map(forbiddenImports),
  {
    files: before("workbook").map((layer) => `src/${layer}/**`),
    ignores: ["src/functions/register.ts"],
    rules: {
      "no-restricted-globals": [
        "error",
        "Office",
        "Excel",
        "CustomFunctions",
        "window",
        "document",
        "process",
        "Buffer",
      ],
    },
  },
);
