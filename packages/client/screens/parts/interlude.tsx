import type { VNode } from 'preact';
import { hrefOf } from '../routes.js';
import { Problem } from './problem.js';

/** A whole screen that says what is loading, or why it did not. */
export function Interlude({ title, error, onRetry }: { title: string; error?: string; onRetry?: () => void }): VNode {
  return (
    <main class="tw-interlude">
      <h1>{error ? title : 'Loading…'}</h1>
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
