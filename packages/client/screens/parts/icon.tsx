import type { VNode } from 'preact';

/** A picture that a stylesheet draws for its name, in a seat's colour where it has any. */
export function Icon({ name, seat }: { name: string; seat?: number | null }): VNode {
  return <span class="tw-icon" data-icon={name} data-seat={seat ?? undefined} aria-hidden="true" />;
}
