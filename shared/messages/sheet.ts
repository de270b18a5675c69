import { catalogue } from './catalogue.ts';

/** About a spreadsheet as a file, and about cells that could only be read by guessing. */
export const sheetMessages = catalogue({
  tooLarge: {
    id: 'SHET001E',
    short: 'The sheet is larger than {megabytes} MB or has more than {rows} rows or {columns} columns.',
    cause: 'A sheet is read whole, so its size is limited.',
    remedy: 'Split it into smaller sheets, each with the heading row, and import those.',
  },
  workbook: {
    id: 'SHET002E',
    short: 'The file is an Excel workbook or a zip archive, not a CSV file.',
    cause: 'Sheets are read as text, with commas, tabs, semicolons or bars between the cells.',
    remedy: 'Open the sheet in your spreadsheet program, save it as CSV, and import that file.',
  },
  noHeadings: {
    id: 'SHET003E',
    short: 'The file has no row of column headings that Claimdesk knows.',
    cause:
      'A sheet needs a heading row, near its top, with at least three known headings. This may be another kind of file.',
    remedy: 'Map its headings in the preview or with --map "Heading=field_id", or start from a template.',
    panelRemedy: 'Map its headings in the preview, or start from a template: both are under Spreadsheets (0.4).',
  },
  missingColumn: {
    id: 'SHET004E',
    short: 'The sheet has no column headed {headings}.',
    cause: 'Without one of these columns the sheet is a list of something else.',
    remedy: 'Choose another file, or add, rename or map the column.',
  },
  noRows: {
    id: 'SHET005E',
    short: 'The sheet has headings but no rows under them.',
    cause: 'Nothing was exported, or the wrong tab of a workbook was saved.',
    remedy: 'Save the sheet again with its rows.',
  },
  unknownHeadings: {
    id: 'SHET006W',
    short: 'These columns were not read: {headings}.',
    cause: 'Their headings are not those of any field. Case, spaces and punctuation in a heading make no difference.',
    remedy: 'Map each to a field or to "ignore", in the preview or with --map "Heading=field_id", and import again.',
    panelRemedy: 'Preview the sheet under Spreadsheets (0.4), map each to a field or to "ignore", and import again.',
  },
  notARecord: {
    id: 'SHET007W',
    short: 'Row {row} ("{text}") looks like a total or a remark, and was left out.',
    cause: 'The row names no member, patient, procedure or date.',
    remedy: 'If it was meant to be read, complete it and import the sheet again.',
  },
  surplusCells: {
    id: 'SHET008E',
    short: 'Row {row} has cells beyond the last heading, from column {column} on.',
    cause: 'A value with a comma in it was saved without quotes, which moves every later value one column along.',
    remedy: 'Check every value of the row, and correct those that have moved.',
  },
  unclosedQuote: {
    id: 'SHET009E',
    short: 'Row {row} has a quotation mark that is not closed.',
    cause: 'A cell that begins with a quotation mark must end with one. Without it, the cells may be divided wrongly.',
    remedy: 'Check every value of the row, and correct those that are wrong.',
  },
  idAsNumber: {
    id: 'SHET010E',
    short: 'Cell {cell}: a spreadsheet has turned the id into the number "{value}".',
    cause:
      'Spreadsheet programs format ids as numbers, and may drop digits. The id cannot be worked out from what is left.',
    remedy: 'Type the id again from its source. In the sheet, format the column as text first.',
  },
  unclearNumber: {
    id: 'SHET011E',
    short: 'Cell {cell}: "{value}" may be in thousands or have three decimals.',
    cause: 'The sheet is saved in a style where a comma may be the decimal mark.',
    remedy: 'Type the number again with no thousands mark, such as 1250.00.',
  },
  unclearDate: {
    id: 'SHET012E',
    short: 'Cell {cell}: "{value}" can be read as two dates, given "{other}" in the same sheet.',
    cause: 'The sheet has dates with the day first, or six-digit dates that lose a leading zero in a spreadsheet.',
    remedy: 'Check the date, and type it month first with slashes, such as 11/16/2026.',
  },
  columnsDisagree: {
    id: 'SHET013E',
    short: 'Cell {cell}: "{value}" differs from "{other}" in cell {otherCell}.',
    cause: 'Two columns are headed with names of one field. The first was read.',
    remedy: 'Check which is right. In the sheet, remove or rename the other column.',
  },
  rowsDisagree: {
    id: 'SHET014E',
    short: 'Cell {cell}: "{value}" differs from "{other}" in row {otherRow} of the same claim.',
    cause: 'Rows with one claim id, member and patient are one claim, which has one value here. The first was read.',
    remedy: 'Check which is right and save the claim, or give the rows different claim ids in the sheet.',
  },
  strayLine: {
    id: 'SHET015E',
    short: 'Row {row} has a service but no claim id or patient, and was put on the claim above it.',
    cause: 'Each row must say which claim it belongs to. Merged cells are saved in their first row only.',
    remedy: 'Check that the line belongs to this claim, and save the claim.',
  },
  repeatedRow: {
    id: 'SHET036W',
    short: 'Row {row} is the same as row {otherRow}, so the claim bills that service twice.',
    cause: 'Each row is a service line. The row may have been pasted twice.',
    remedy: 'If it was done once, remove the line. If twice, most payers want one line of two units, or a modifier.',
  },
  notAsked: {
    id: 'SHET016W',
    short: 'No inquiry was made from row {row}.',
    cause: 'One of its cells could only have been read by guessing.',
    remedy: 'Correct the row and import the sheet again, or key the inquiry.',
  },
  formulaError: {
    id: 'SHET017E',
    short: 'Cell {cell}: the cell holds the spreadsheet error {value}.',
    cause: 'A formula failed, and its error was saved in place of the value.',
    remedy: 'Type the value that belongs there, or clear it.',
  },
  lostZeros: {
    id: 'SHET018E',
    short: 'Cell {cell}: "{value}" is shorter than {length} digits, and may have lost leading zeros.',
    cause:
      'Spreadsheet programs drop the zeros at the start of what they take for a number. Claimdesk does not guess them.',
    remedy:
      'Type the value again from its source, or save the claim if it is right. In the sheet, format the column as text.',
  },
  zerosAdded: {
    id: 'SHET019W',
    short: 'Cell {cell}: "{value}" lacks its leading zero, and was read as {read}.',
    cause: 'Such a code has a fixed length, so the short form can mean only one code.',
    remedy: 'Check the code. In the sheet, format the column as text to keep the zero.',
  },
  zerosShown: {
    id: 'SHET020W',
    short: 'Cell {cell} holds the number {value}, and was read as its format shows it: {read}.',
    cause: 'The leading zeros are not in the cell. They come from its format, which may add too many or too few.',
    remedy: 'Check the id against its source. In the sheet, format the column as text and type the zeros.',
  },
  unclearSerial: {
    id: 'SHET021E',
    short: 'Cell {cell}: the number {value} can be read as two dates, four years apart.',
    cause: 'This workbook counts days from 1904 and most count from 1900. The cell is not formatted as a date.',
    remedy: 'Type the date month first with slashes, such as 11/16/2026.',
  },
  oldWorkbook: {
    id: 'SHET022E',
    short: 'The file is an old Excel workbook (.xls), or one with a password.',
    cause: 'Claimdesk reads XLSX workbooks that open without a password, and CSV and TSV files.',
    remedy: 'Open it in your spreadsheet program, save it as XLSX or CSV with no password, and import that file.',
  },
  otherWorkbook: {
    id: 'SHET023E',
    short: 'The file is an archive or a document, but not an XLSX workbook.',
    cause: 'ODS, XLSB and Numbers files, web pages named .xls, and zipped sheets are not read.',
    remedy: 'Unpack it or open it in your spreadsheet program, save it as XLSX or CSV, and import that file.',
  },
  damagedWorkbook: {
    id: 'SHET024E',
    short: 'The workbook is damaged.',
    cause: 'A worksheet that it lists is missing, or is not laid out as a worksheet.',
    remedy: 'Open it in your spreadsheet program and save it again, or export it again.',
  },
  swollenWorkbook: {
    id: 'SHET025E',
    short: 'The workbook unpacks to over {megabytes} MB, or to hundreds of times its size.',
    cause: 'It is very large, or filled with empty or repeated content. It was not unpacked.',
    remedy: 'Copy the rows that you need into a new workbook, or save them as CSV.',
  },
  otherWorksheets: {
    id: 'SHET026W',
    short: 'Only the worksheet "{name}" was read, not {names}.',
    cause: 'An import reads one worksheet: the visible one with the most known headings.',
    remedy: 'To read another, choose it in the preview of the sheet, or name it with --worksheet.',
    panelRemedy: 'To read another, preview the sheet under Spreadsheets (0.4) and choose it there.',
  },
  noSuchWorksheet: {
    id: 'SHET027E',
    short: 'The workbook has no worksheet named "{name}".',
    cause: 'A worksheet is named as on its tab. Case makes no difference.',
    remedy: 'Name one of {names}.',
  },
  unclearType: {
    id: 'SHET028E',
    short: 'Cell {cell}: "{value}" does not name the type of this claim.',
    cause: 'A claim is professional (837P), institutional (837I) or dental (837D), and all of its rows must agree.',
    remedy: 'If the claim came in as the right type, save it. Otherwise delete it, correct the cell and import again.',
  },
  notOnType: {
    id: 'SHET029W',
    short: 'Cell {cell} was not read, since a {form} claim has no such field.',
    cause: 'The column belongs to another type of claim.',
    remedy: 'If the claim is of another type, delete it and import the sheet again, stating the type.',
  },
  badMapping: {
    id: 'SHET030E',
    short: '"{heading}" cannot be mapped to "{field}".',
    cause: 'A mapping joins a heading of up to 200 characters to the id of a field, or to "ignore".',
    remedy: "Use a field's id, such as member_id. A template's help worksheet lists them all.",
  },
  remembered: {
    id: 'SHET031I',
    short: 'Remembered {headings}.',
    cause: 'A mapping applies to every later sheet with that heading, on the command line too.',
    remedy: 'Import the sheet.',
  },
  forgotten: {
    id: 'SHET032I',
    short: 'Forgot the heading "{heading}".',
    cause: 'Claims that were imported with it are unchanged.',
    remedy: 'Map it again when a sheet next has it.',
  },
  notRemembered: {
    id: 'SHET033E',
    short: 'No mapping is remembered for "{heading}".',
    cause: 'Only the headings that someone has mapped can be forgotten.',
    remedy: 'Look at the list of remembered headings.',
  },
  notASheet: {
    id: 'SHET034E',
    short: '{name} is an X12 file, not a spreadsheet.',
    cause: 'Only a spreadsheet has columns to preview.',
    remedy: 'Take it in with Import files.',
  },
  notImported: {
    id: 'SHET035W',
    short: '{name} was not imported.',
    cause: 'Its preview was closed. Nothing was stored or remembered.',
    remedy: 'Import it again when you are ready.',
  },
});
