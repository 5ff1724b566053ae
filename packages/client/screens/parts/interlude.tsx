import type { VNode } from 'preact';
import { useTitle } from '../hooks.js';
import { hrefOf } from '../routes.js';
import { Problem } from './problem.js';

/** A whole screen that says what is loading, or why it did not. */
export function Interlude({ title, error, onRetry }: { title: string; error?: string; onRetry?: () => void }): VNode {
  const heading = error ? title : 'Loading…';
  useTitle(heading);
  return (
    <main class="tw-interlude">
      <h1>{heading}</h1>
      <Problem text={error} />
      {error && (
        <div class="tw-buttons">
          {onRetry && <button onClick={onRetry}>Try again</button>}
          <a class="tw-button tw-primary" href={hrefOf({ screen: 'home' })}>
            Home
          </a>
        </div>
      )}
    </main>
  );
}
