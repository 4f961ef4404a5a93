/** Controls, halves of a pair and non-characters, which no format can hold or no reader can see. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/u;
const MAX_LISTED = 20;

/** As the text of an element, or of an attribute in double quotes, in HTML or XML. */
export function markupOf(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Makes text safe to set: a character that cannot be shown becomes its code, and is remembered. */
export class Lettering {
  readonly #codes = new Set<string>();

  /** `hasGlyph` is for a format that brings its own font. */
  show(text: string, hasGlyph: (codePoint: number) => boolean = () => true): string {
    return text.replace(/\r\n?|[\u2028\u2029]/g, '\n').replace(/[^\t\n -~]/gu, (character) => {
      const codePoint = character.codePointAt(0) ?? 0;
      if (!UNPRINTABLE.test(character) && hasGlyph(codePoint)) return character;
      const code = `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
      this.#codes.add(code);
      return `[${code}]`;
    });
  }

  get warnings(): string[] {
    const codes = [...this.#codes];
    if (codes.length === 0) return [];
    const more = codes.length > MAX_LISTED ? ` and ${codes.length - MAX_LISTED} more` : '';
    const list = codes.slice(0, MAX_LISTED).join(', ');
    return [`Some characters cannot be shown, and are printed as their codes: ${list}${more}.`];
  }
}
