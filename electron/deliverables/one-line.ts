import type { Lettering } from '../report/lettering';

/** A user's text with no line break or control in it, cut short with an ellipsis if need be. */
export function oneLine(text: string, lettering: Lettering, maxLength = Infinity): string {
  const characters = Array.from(lettering.show(text).replace(/\s+/g, ' ').trim());
  const isLong = characters.length > maxLength;
  return (isLong ? [...characters.slice(0, maxLength - 1), '…'] : characters).join('');
}
