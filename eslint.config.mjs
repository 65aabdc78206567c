import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";

// Which folder may import which is in .dependency-cruiser.js. Here is which may know a host.
const PACKAGES = [
  { regex: "^node:", only: ["cli"], message: "Only cli/ knows Node." },
  { regex: "^@univerjs/", only: ["workbench"], message: "Only workbench/ knows Univer." },
  {
    regex: "^(react|react-dom|@fluentui)(/|$)",
    only: ["taskpane", "workbench"],
    message: "Only the pane and the workbench know React.",
  },
];

function forbiddenPackages(folder) {
  const patterns = PACKAGES.flatMap(({ only, ...pattern }) => (only.includes(folder) ? [] : pattern));
  return { files: [`src/${folder}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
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
  ...["*", "taskpane", "workbench", "cli"].map(forbiddenPackages),
  {
    files: ["src/**"],
    ignores: ["src/functions/register.ts", "src/workbook/office/**", "src/{taskpane,addin,workbench,cli}/**"],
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
