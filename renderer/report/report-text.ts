import { EMPTY_REPORT, type ReportText } from '../../electron/contract/report';
import { withLimits } from '../../electron/derived/grades';
import { state } from '../topside/connection';

/** With nothing absent, so that each field has something to hold. */
export type EditedText = ReportText & Required<Pick<ReportText, 'scope' | 'terms' | 'omitted'>>;

/** Of the open inspection, as it is stored. */
export function reportText(): EditedText {
  const stored = state.inspection.report ?? { ...EMPTY_REPORT, units: state.preferences.units };
  const { scope = '', terms = '', omitted = [], grades, ...rest } = stored;
  return { ...EMPTY_REPORT, ...rest, grades: withLimits(grades), scope, terms, omitted };
}
