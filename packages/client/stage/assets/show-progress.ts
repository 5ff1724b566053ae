/** The handle on what `showProgress` shows. */
export interface ProgressBar {
  /** From 0 to 1. It can be handed to `onProgress` as it is. */
  readonly set: (share: number) => void;
  readonly remove: () => void;
}

/** Adds a labelled `<progress>` element to the host. */
export function showProgress(host: HTMLElement, label = 'Loading'): ProgressBar {
  const bar = Object.assign(document.createElement('progress'), { className: 'tw-stage-progress', ariaLabel: label });
  host.append(bar);
  return { set: (share) => void (bar.value = share), remove: () => bar.remove() };
}
