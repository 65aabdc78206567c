// What may import what. docs/architecture.md draws it. A type counts as much as a value.

/** A folder imports only from the rows before its own, so those of one row do not import each other. */
function layers(parent, rows) {
  return rows.flatMap((row, index) =>
    row.map((folder) => ({
      name: "layers",
      comment: `${parent}/${folder} may import only from the layers before it.`,
      severity: "error",
      from: { path: `^${parent}/${folder}/` },
      to: { path: `^${parent}/`, pathNot: `^${parent}/(${[folder, ...rows.slice(0, index).flat()].join("|")})/` },
    })),
  );
}

/** A new folder has to be given its place. */
const placed = (parent, rows) => ({
  name: "no-layer",
  comment: "Add the folder to the layers in .dependency-cruiser.js.",
  severity: "error",
  from: { path: `^${parent}/[^/]+/`, pathNot: `^${parent}/(${rows.flat().join("|")})/` },
  to: {},
});

const inTurn = (...folders) => folders.map((folder) => [folder]);

const TREES = {
  src: [
    ...inTurn("values", "tariffs", "rules", "tables", "billing", "books", "audit", "filings", "reports"),
    ...inTurn("functions", "files", "sql", "workbook", "actions", "taskpane"),
    ["addin", "workbench", "cli"],
  ],
  "src/taskpane": [
    ...inTurn("state", "components", "sections"),
    ["audit", "bill", "books", "calculate", "help", "tariffs"],
    ["shell"],
  ],
};

module.exports = {
  forbidden: [
    { name: "no-circle", severity: "error", from: {}, to: { circular: true } },
    { name: "no-circle-of-folders", severity: "error", scope: "folder", from: {}, to: { circular: true } },
    ...Object.entries(TREES).flatMap((tree) => [...layers(...tree), placed(...tree)]),
  ],
  options: { includeOnly: "^src/", tsPreCompilationDeps: true, tsConfig: { fileName: "tsconfig.json" } },
};
