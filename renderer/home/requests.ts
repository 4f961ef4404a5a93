import type { InspectionSummary } from '../../electron/contract/library';
import { ask, state } from '../topside/connection';
import { nextYearsName, unusedName } from './listing';

/** What the user is being asked about. */
export type Request =
  | { readonly kind: 'new' }
  | { readonly kind: 'rename' | 'duplicate' | 'delete'; readonly of: InspectionSummary };

export interface Answers {
  name: string;
  /** The inspection whose site a new one takes. Empty for none. */
  like: string;
  poolLevelM?: number;
}

export const WORDS: Record<Request['kind'], { title: string; verb: string }> = {
  new: { title: 'New inspection', verb: 'Create' },
  rename: { title: 'Rename', verb: 'Rename' },
  duplicate: { title: 'Duplicate for next year', verb: 'Duplicate' },
  delete: { title: 'Delete', verb: 'Move to the trash' },
};

export function firstAnswers(request: Request): Answers {
  const unused = (name: string): string => unusedName(name, state.inspections);
  switch (request.kind) {
    case 'new':
      return { name: unused(`Inspection ${new Date().toLocaleDateString('sv')}`), like: '' };
    case 'duplicate':
      return { name: unused(nextYearsName(request.of)), like: request.of.name };
    default:
      return { name: request.of.name, like: '' };
  }
}

export function carryOut(request: Request, { name, like, poolLevelM }: Answers): Promise<void> {
  const level = like === '' || poolLevelM === undefined ? {} : { poolLevelM };
  switch (request.kind) {
    case 'new':
      return ask('inspection.create', { name, like: like || null, ...level });
    case 'duplicate':
      return ask('library.duplicate', { name: request.of.name, to: name, ...level });
    case 'rename':
      return ask('library.rename', { name: request.of.name, to: name });
    case 'delete':
      return ask('library.delete', { name: request.of.name });
  }
}
