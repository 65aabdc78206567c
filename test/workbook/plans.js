import { formula } from "../../src/values/formula";

/** Two sheets that use every style and page setting. */
export const PLANS = [
  {
    name: "Bill",
    blocks: [{ at: "A1", rows: [["Minutes"], ["0288", formula("SUM(Usage[Minutes])")]] }],
    widths: [20, 10],
    frozenRows: 1,
    gridlines: false,
    print: { orientation: "landscape", area: "A1:B2", titleRows: "1:1" },
    styles: [
      { at: "A1:B1", merge: true, bold: true, italic: true, fontSize: 14, color: "#FFFFFF", fill: "#107C41" },
      { at: "A2", align: "center", verticalAlign: "top", wrap: true, rowHeight: 30 },
      { at: "B2", numberFormat: "#,##0.00", lineAbove: "#111111", lineBelow: "#222222" },
    ],
  },
  {
    name: "Calls",
    blocks: [
      {
        at: "A1",
        table: "Usage",
        rows: [
          ["Customer", "Minutes"],
          ["0288", 100],
          ["0222", 50],
        ],
      },
    ],
  },
];
