import type { Size } from 'tilewright/engine';

/** Tells an element's size now, and again when it changes or the window moves to a display of another density. */
export function watchScreen(element: HTMLElement, tell: (screen: Size) => void, signal: AbortSignal): void {
  const measure = (): void => tell({ width: element.clientWidth || 1, height: element.clientHeight || 1 });
  const watchDensity = (): void => {
    measure();
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', watchDensity, {
      signal,
      once: true,
    });
  };
  const observer = new ResizeObserver(measure);
  observer.observe(element);
  signal.addEventListener('abort', () => observer.disconnect());
  watchDensity();
}
