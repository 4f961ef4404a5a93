/** DXF has no quoting. A value is one line, and CAD programs obey certain signs within it. */

/** Longer text is refused by older programs. */
export const MAX_TEXT_LENGTH = 240;

/**
 * One line as the value of a TEXT. `%%d`, `%<` and `\U+` would open a symbol, a field and a
 * character's code, and have no escape that all programs know, so a space parts each. A caret has.
 */
export function dxfText(line: string): string {
  return line.replace(/\^|%(?=[%<])|\\(?=[UM]\+)/gi, '$& ');
}

/** Gives each type of finding a layer of its own. Layers' names take no account of case. */
export class FindingLayers {
  readonly #names = new Map<string, string>();

  nameOf(type: string): string {
    const key = type.trim().toUpperCase();
    const known = this.#names.get(key);
    if (known !== undefined) return known;
    const words = key.replace(/[^\p{L}\p{M}\p{N}]+/gu, '_').replace(/^_|_$/g, '');
    const plain = `FINDING-${key === '' ? 'UNTYPED' : Array.from(words).slice(0, 60).join('')}`;
    const taken = new Set(this.#names.values());
    let name = plain;
    for (let count = 2; taken.has(name); count++) name = `${plain}-${count}`;
    this.#names.set(key, name);
    return name;
  }
}
