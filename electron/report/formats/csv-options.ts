/** What a spreadsheet that opens a CSV file would take for a formula. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;

/** For csv-stringify. With a byte order mark, without which Excel misreads all but ASCII. */
export const CSV_OPTIONS = {
  bom: true,
  record_delimiter: '\r\n',
  quoted_match: /[\n\t;]/,
  cast: { string: (text: string) => (FORMULA.test(text) ? `'${text}` : text) },
};
