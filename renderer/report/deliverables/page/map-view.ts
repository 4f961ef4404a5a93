import { computed, ref, type ComputedRef, type Ref, type ShallowRef } from 'vue';
import type { PageFace } from '../../../../electron/contract/client-page';
import type { Area, Spot } from '../../../../electron/contract/site';
import { isWithin } from '../../../../electron/geometry/area';
import { FaceSheet } from '../../../../electron/geometry/face-sheet';
import { moved, zoomed } from '../../../findings/mosaic-view';
import { useSize } from '../../../shell/drawing';
import { ARROWS, ZOOMS } from '../../../shell/view-keys';
import type { Move } from './gestures';

const KEY_PAN_PX = 60;

export interface MapView {
  readonly sheet: ComputedRef<FaceSheet>;
  readonly shown: Ref<Area>;
  readonly apply: (move: Move) => void;
  /** About the middle. */
  readonly zoom: (by: number) => void;
  readonly onKey: (event: KeyboardEvent) => void;
  /** Brings a spot to the middle, unless it is in view already. */
  readonly reveal: (spot: Spot) => void;
}

/** Which part of the face an element shows, and the ways to change that. */
export function useMapView(face: PageFace, element: Readonly<ShallowRef<Element | null>>): MapView {
  const size = useSize(element);
  const shown = ref(face.inspected);
  const sheet = computed(() => new FaceSheet(face, shown.value, { x: 0, y: 0, ...size.value }));
  const middle = computed(() => ({ x: size.value.width / 2, y: size.value.height / 2 }));

  function apply({ from, to, by }: Move): void {
    const held = sheet.value.spotAt(from.x, from.y);
    shown.value = zoomed(shown.value, by, held);
    const under = sheet.value.spotAt(to.x, to.y);
    const [alongM, upM] = [held.stationM - under.stationM, held.elevationM - under.elevationM];
    shown.value = moved(shown.value, alongM, upM);
  }

  function zoom(by: number): void {
    apply({ from: middle.value, to: middle.value, by });
  }

  function onKey(event: KeyboardEvent): void {
    const [step, by] = [ARROWS[event.key], ZOOMS[event.key]];
    if ((!step && !by) || event.ctrlKey || event.altKey || event.metaKey) return;
    event.preventDefault();
    const [to, [right, down] = [0, 0]] = [middle.value, step];
    apply({ from: { x: to.x + KEY_PAN_PX * right, y: to.y + KEY_PAN_PX * down }, to, by: by ?? 1 });
  }

  function reveal(spot: Spot): void {
    if (isWithin(spot, sheet.value.area)) return;
    const from = { x: sheet.value.x(spot.stationM), y: sheet.value.y(spot.elevationM) };
    apply({ from, to: middle.value, by: 1 });
  }

  return { sheet, shown, apply, zoom, onKey, reveal };
}
