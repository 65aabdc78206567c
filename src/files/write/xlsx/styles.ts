import { onceFor } from "../../../values/once";
import { escaped, MAIN_SCHEMA, Numbering, XML_HEAD } from "./text";

/** Colours are written `#RRGGBB`. Cells that look alike should share one, since each is worked out once. */
export interface Look {
  /** An Excel number format. A date is its serial with a format such as `yyyy-mm-dd`. */
  format?: string;
  bold?: boolean;
  italic?: boolean;
  size?: number;
  color?: string;
  fill?: string;
  align?: "left" | "center" | "right";
  verticalAlign?: "top" | "center" | "bottom";
  wrap?: boolean;
  ruleAbove?: boolean;
  ruleBelow?: boolean;
  /** How many columns the cell covers. The cells that it covers must be `null` or absent. */
  span?: number;
  /** The least height of the cell's row, in points. */
  height?: number;
}

/** Lower numbers stand for Excel's own formats. */
const FIRST_FORMAT = 164;

const rgb = (colour: string) => `rgb="FF${colour.slice(1).toUpperCase()}"`;
const patternXml = (type: string, colours = "") =>
  `<fill><patternFill patternType="${type}">${colours}</patternFill></fill>`;

const fontXml = ({ bold, italic, size = 11, color }: Look) =>
  `<font>${bold ? "<b/>" : ""}${italic ? "<i/>" : ""}<sz val="${size}"/><color ${color ? rgb(color) : 'theme="1"'}/><name val="Calibri"/><family val="2"/></font>`;

const fillXml = ({ fill }: Look) =>
  fill ? patternXml("solid", `<fgColor ${rgb(fill)}/><bgColor indexed="64"/>`) : patternXml("none");

const borderXml = ({ ruleAbove, ruleBelow }: Look) =>
  `<border><left/><right/><top${ruleAbove ? ' style="thin"' : ""}/><bottom${ruleBelow ? ' style="thin"' : ""}/><diagonal/></border>`;

function alignmentXml({ align, wrap, verticalAlign = wrap ? "top" : undefined }: Look): string {
  const given = [
    align && ` horizontal="${align}"`,
    verticalAlign && ` vertical="${verticalAlign}"`,
    wrap && ' wrapText="1"',
  ];
  return given.some(Boolean) ? `<alignment${given.filter(Boolean).join("")}/>` : "";
}

const listXml = (tag: string, items: readonly string[]) =>
  items.length > 0 ? `<${tag} count="${items.length}">${items.join("")}</${tag}>` : "";

/** The styles of one file, gathered while its sheets are written. */
export class Styles {
  private readonly formats = new Numbering();
  private readonly fonts = new Numbering();
  /** Excel keeps the first two for itself. */
  private readonly fills = new Numbering(patternXml("none"), patternXml("gray125"));
  private readonly borders = new Numbering();
  private readonly cells = new Numbering();

  /** The style of a number, of text in the Text format, and of any other cell. */
  readonly ofNumber = onceFor((look: Look) => this.numberOf(look, look.format));
  readonly ofText = onceFor((look: Look) => this.numberOf(look, "@"));
  readonly ofOther = onceFor((look: Look) => this.numberOf(look, undefined));

  constructor() {
    // The first style is that of the cells that are not written.
    this.numberOf({}, undefined);
  }

  private numberOf(look: Look, format: string | undefined): number {
    const numFmt = format ? FIRST_FORMAT + this.formats.of(format) : 0;
    const [font, fill, border] = [
      this.fonts.of(fontXml(look)),
      this.fills.of(fillXml(look)),
      this.borders.of(borderXml(look)),
    ];
    const alignment = alignmentXml(look);
    const applied = Object.entries({
      NumberFormat: numFmt,
      Font: font,
      Fill: fill,
      Border: border,
      Alignment: alignment,
    })
      .map(([part, isSet]) => (isSet ? ` apply${part}="1"` : ""))
      .join("");
    return this.cells.of(
      `<xf numFmtId="${numFmt}" fontId="${font}" fillId="${fill}" borderId="${border}" xfId="0"${applied}>${alignment}</xf>`,
    );
  }

  *xml(): Generator<string> {
    const formats = this.formats.texts.map(
      (code, at) => `<numFmt numFmtId="${FIRST_FORMAT + at}" formatCode="${escaped(code)}"/>`,
    );
    yield `${XML_HEAD}<styleSheet xmlns="${MAIN_SCHEMA}">`;
    yield listXml("numFmts", formats);
    yield listXml("fonts", this.fonts.texts);
    yield listXml("fills", this.fills.texts);
    yield listXml("borders", this.borders.texts);
    yield listXml("cellStyleXfs", ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']);
    yield listXml("cellXfs", this.cells.texts);
    yield listXml("cellStyles", ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']);
    yield "</styleSheet>";
  }
}
