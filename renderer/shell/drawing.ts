import { onMounted, onUnmounted, shallowRef, watchEffect, type Ref, type ShallowRef } from 'vue';

export interface Size {
  readonly width: number;
  readonly height: number;
}

type ElementRef<Kind extends Element> = Readonly<ShallowRef<Kind | null>>;

/** An element's size in CSS pixels, kept up to date. */
export function useSize(element: ElementRef<Element>): Ref<Size> {
  const size = shallowRef<Size>({ width: 1, height: 1 });
  const observer = new ResizeObserver(([{ contentRect }]) => {
    size.value = { width: Math.max(1, contentRect.width), height: Math.max(1, contentRect.height) };
  });
  onMounted(() => {
    if (element.value) observer.observe(element.value);
  });
  onUnmounted(() => {
    observer.disconnect();
  });
  return size;
}

/**
 * Keeps a drawing in an element, and repaints it whenever anything that `paint` reads has changed.
 * The result says whether the drawing could not be made, as where there is no WebGL.
 */
export function useDrawing<Kind extends Element, Drawing extends { dispose(): void }>(
  element: ElementRef<Kind>,
  create: (element: Kind) => Drawing,
  paint: (drawing: Drawing) => void,
): Ref<boolean> {
  const drawing = shallowRef<Drawing>();
  const hasFailed = shallowRef(false);
  onMounted(() => {
    try {
      if (element.value) drawing.value = create(element.value);
    } catch (error) {
      console.warn(error);
      hasFailed.value = true;
    }
  });
  onUnmounted(() => drawing.value?.dispose());
  watchEffect(() => {
    if (drawing.value) paint(drawing.value);
  });
  return hasFailed;
}

export const NO_WEBGL = 'This view needs WebGL. Turn on graphics acceleration, and reload.';
