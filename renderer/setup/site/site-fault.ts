import type { z } from 'zod';

const PARTS: Partial<Record<string, string>> = {
  section: 'Section 1',
  sections: 'A further section',
  foundation: 'The foundation line',
  stretches: 'A stretch',
  joints: 'A joint',
  hazards: 'A keep-out zone',
};

/** The first thing that is wrong with a site, and in which part of the form. */
export function faultText({ issues: [{ path, code, message }] }: z.ZodError): string {
  const part = PARTS[String(path[0])] ?? 'The dam';
  return code === 'invalid_type' ? `${part} has an empty field.` : `${part}: ${message}.`;
}
