import { reactive } from 'vue';
import {
  BLANK_CONIC_FORM,
  BLANK_LENS_FORM,
  type ConicForm,
  type LensForm,
} from '../../electron/contract/certificate';
import { copyOf } from '../setup/draft';

/** The forms outlive their screens, but not the window: a signature is not for keeping. */
export const conicForm: ConicForm = reactive(copyOf(BLANK_CONIC_FORM));

const lensForms = new Map<string, LensForm>();

/** A form each, so that one camera's serial number never goes on another's certificate. */
export function lensFormOf(camera: string): LensForm {
  const form = lensForms.get(camera) ?? reactive(copyOf(BLANK_LENS_FORM));
  lensForms.set(camera, form);
  return form;
}
