import { strToU8, Zip, ZipDeflate } from 'fflate';
import { columnLetters } from '../../shared/sheets/headings.ts';

const schemas = 'http://schemas.openxmlformats.org';
const [main, relations] = [`${schemas}/spreadsheetml/2006/main`, `${schemas}/officeDocument/2006/relationships`];
const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** Excel's built-in number formats. Text is formatted as text, so that it is no formula even after it is edited. */
const styles = {
  general: { format: 0 },
  text: { format: 49 },
  amount: { format: 4 },
  count: { format: 3 },
  rate: { format: 10 },
  day: { format: 14 },
  heading: { format: 49, font: 1 },
  figureHeading: { format: 49, font: 1, align: 'right' },
} satisfies Record<string, Style>;

interface Style {
  format: number;
  font?: number;
  align?: string;
}

type StyleName = keyof typeof styles;

export type SheetCell = { value: string | number; style: StyleName } | null;

/** `style` is for what is typed into the column later. */
export interface SheetColumn {
  width: number;
  style?: StyleName;
}

const styleNames = Object.keys(styles);

const styleXml = ({ format, font = 0, align = 'general' }: Style) =>
  `<xf numFmtId="${format}" fontId="${font}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyAlignment="1"><alignment horizontal="${align}"/></xf>`;

const stylesXml = `<styleSheet xmlns="${main}">
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="${styleNames.length}">${Object.values<Style>(styles).map(styleXml).join('')}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;

/** Excel refuses a workbook with a longer cell. */
const longestCell = 32_767;

/** A letter that XML cannot hold is written `_x0000_`, and so is the `_` of text that already looks like that. */
const escaped = (text: string) =>
  text
    .slice(0, longestCell)
    .replace(/[^\t\n\r -\ufffd]|_(?=x[\da-f]{4}_)/gi, (letter) => `_x${hexOf(letter)}_`)
    .replace(/[&<>"\r]/g, (letter) => `&#${letter.charCodeAt(0)};`);

const hexOf = (letter: string) => letter.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');

function cellXml(cell: SheetCell, place: string): string {
  if (!cell) return '';
  const start = `<c r="${place}" s="${styleNames.indexOf(cell.style)}"`;
  return typeof cell.value === 'number'
    ? `${start}><v>${cell.value}</v></c>`
    : `${start} t="inlineStr"><is><t xml:space="preserve">${escaped(cell.value)}</t></is></c>`;
}

const columnXml = ({ width, style = 'general' }: SheetColumn, at: number) =>
  `<col style="${styleNames.indexOf(style)}" min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`;

const linksXml = (links: [kind: string, target: string][]) =>
  `<Relationships xmlns="${schemas}/package/2006/relationships">${links
    .map(
      ([kind, target], index) => `<Relationship Id="rId${index + 1}" Type="${relations}/${kind}" Target="${target}"/>`,
    )
    .join('')}</Relationships>`;

const typeXml = (part: string, type: string) =>
  `<Override PartName="/xl/${part}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;

const frozenHeadings =
  '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';

const lettersAtOnce = 2 ** 17;

/** An XLSX file whose rows are compressed as they come. write-excel-file holds every cell, at some 8 kB a claim. */
export class Workbook {
  readonly #chunks: Uint8Array[] = [];
  readonly #names: string[] = [];
  readonly #zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.#chunks.push(chunk);
  });

  #open(path: string): ZipDeflate {
    const part = new ZipDeflate(path, { level: 2 });
    this.#zip.add(part);
    return part;
  }

  /** `fill` adds the rows. The first stays in view. */
  addSheet<Result>(
    name: string,
    columns: SheetColumn[],
    fill: (addRow: (cells: SheetCell[]) => void) => Result,
  ): Result {
    const part = this.#open(`xl/worksheets/sheet${this.#names.push(name)}.xml`);
    let xml = `${declaration}<worksheet xmlns="${main}">${frozenHeadings}<cols>${columns.map(columnXml).join('')}</cols><sheetData>`;
    let row = 0;
    const result = fill((cells) => {
      xml += `<row r="${++row}">${cells.map((cell, at) => cellXml(cell, `${columnLetters(at)}${row}`)).join('')}</row>`;
      if (xml.length < lettersAtOnce) return;
      part.push(strToU8(xml));
      xml = '';
    });
    part.push(strToU8(`${xml}</sheetData></worksheet>`), true);
    return result;
  }

  finish(): Uint8Array<ArrayBuffer> {
    const paths = this.#names.map((_, index) => `worksheets/sheet${index + 1}.xml`);
    const sheets = this.#names.map(
      (name, at) => `<sheet name="${escaped(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
    );
    const parts = {
      '[Content_Types].xml': `<Types xmlns="${schemas}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
${typeXml('workbook.xml', 'sheet.main')}${typeXml('styles.xml', 'styles')}
${paths.map((path) => typeXml(path, 'worksheet')).join('')}</Types>`,
      '_rels/.rels': linksXml([['officeDocument', 'xl/workbook.xml']]),
      'xl/workbook.xml': `<workbook xmlns="${main}" xmlns:r="${relations}"><bookViews><workbookView/></bookViews><sheets>${sheets.join('')}</sheets></workbook>`,
      'xl/_rels/workbook.xml.rels': linksXml([
        ...paths.map((path): [string, string] => ['worksheet', path]),
        ['styles', 'styles.xml'],
      ]),
      'xl/styles.xml': stylesXml,
    };
    for (const [path, xml] of Object.entries(parts)) this.#open(path).push(strToU8(declaration + xml), true);
    this.#zip.end();
    return Buffer.concat(this.#chunks);
  }
}
