import { parse } from 'csv-parse/sync';

const COMMENT = '# ';

/**
 * The rows of a CSV text, by the names in its first line. A text without quoted cells is simply split: before the
 * parser is warm it would take a quarter of a cold answer's time.
 */
export function recordsOf(text: string): Record<string, string>[] {
  const lines = text.split(/\r?\n/).filter((line) => line !== '' && !line.startsWith(COMMENT));
  if (lines.some((line) => line.includes('"'))) {
    return parse(text, { columns: true, comment: COMMENT, comment_no_infix: true });
  }
  const [names = [], ...rows] = lines.map((line) => line.split(','));
  return rows.map((cells) => {
    if (cells.length !== names.length) throw new Error(`The row ${cells} must have ${names.length} cells`);
    const record: Record<string, string> = {};
    names.forEach((name, index) => {
      record[name] = cells[index] ?? '';
    });
    return record;
  });
}
