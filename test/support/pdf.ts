import { extractText } from 'unpdf';

/** The text of each page, as PDF.js reads it, with a newline where a line ends. */
export async function pdfText(bytes: Uint8Array): Promise<string[]> {
  // PDF.js refuses a Buffer, and takes over the memory of what it is given.
  return (await extractText(new Uint8Array(bytes))).text;
}
