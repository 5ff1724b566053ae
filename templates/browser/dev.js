// In the page under `tilewright dev`: reloads it for a new build, and shows what is wrong with the latest save.
const OWN_BUILD = new URL(import.meta.url).searchParams.get('build');
const RELOADED = 'tilewright.dev.reloaded';
const IN_MATCH = /^#\/(hot-seat|match)\//;
const MISFIT =
  'This match could not be kept, as it does not fit the changed rules. Take the change back to go on with it, or start a new match.';
const OLD_MAP =
  'A map has changed. This match keeps the map that it began with; a new match gets the new one.';

let panel;

/** Styled by script, as the server's content security policy forbids inline styles. */
function show(text, { isProblem = true } = {}) {
  panel?.remove();
  if (!text) return;
  const shown = (panel = document.createElement('div'));
  shown.id = 'tw-dev';
  shown.role = isProblem ? 'alert' : 'status';
  shown.popover = 'manual';
  // Play goes on under a notice, so it keeps clear of the buttons.
  const inset = isProblem
    ? 'auto 16px 16px'
    : '56px 16px auto max(16px, 100vw - 440px)';
  shown.style.cssText = `position: fixed; inset: ${inset}; width: auto; max-height: 70vh; margin: 0;
    padding: 16px 20px; display: flex; gap: 16px; align-items: start; overflow: auto; color: #f3f5fa; background: #141b2b;
    border: 2px solid ${isProblem ? '#ef6a5b' : '#59d8f0'}; border-radius: 10px; box-shadow: 0 8px 40px #000a`;
  const words = Object.assign(document.createElement('pre'), {
    textContent: text,
  });
  words.style.cssText =
    'flex: 1; margin: 0; white-space: pre-wrap; font: 14px/1.4 ui-monospace, monospace';
  const close = Object.assign(document.createElement('button'), {
    textContent: 'Close',
    onclick: () => shown.remove(),
  });
  close.style.cssText =
    'padding: 6px 12px; font: 14px system-ui; color: inherit; background: #26324e; border: 0; border-radius: 6px';
  shown.append(words, close);
  document.documentElement.append(shown);
  // Over any dialog.
  shown.showPopover?.();
}

let problemShown;

function hear({ data }) {
  const { build, problem, hasChangedMap } = JSON.parse(data);
  if (build && build !== OWN_BUILD) {
    sessionStorage.setItem(RELOADED, hasChangedMap ? 'maps' : 'code');
    location.reload();
  } else if (problem !== problemShown) show((problemShown = problem));
}

// A browser allows only six connections to a host, so a hidden tab holds none.
let source;
function listen() {
  source?.close();
  if (!document.hidden)
    (source = new EventSource('/__dev/status')).onmessage = hear;
}

/** Says what became of the match that was open before the reload. */
function followMatch(change) {
  const observer = new MutationObserver(() => {
    const isLost = document.querySelector(
      '.tw-interlude .tw-problem',
    )?.textContent;
    if (!isLost && !document.querySelector('.tw-match')) return;
    observer.disconnect();
    if (problemShown) return;
    if (isLost) show(MISFIT);
    else if (change === 'maps') show(OLD_MAP, { isProblem: false });
  });
  observer.observe(document.body, { childList: true, subtree: true });
  addEventListener(
    'hashchange',
    () => (observer.disconnect(), show(problemShown)),
    { once: true },
  );
}

/** What the look throws is known only here, so the terminal is told. */
function complain(error) {
  if (!error) return;
  show(String(error));
  fetch('/__dev/fault', { method: 'POST', body: String(error) }).catch(
    () => undefined,
  );
}

addEventListener('error', ({ error }) => complain(error));
document.addEventListener('visibilitychange', listen);
listen();

const change = sessionStorage.getItem(RELOADED);
sessionStorage.removeItem(RELOADED);
if (change && IN_MATCH.test(location.hash)) followMatch(change);
