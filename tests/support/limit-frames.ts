/** Runs in a page. It spaces out the frames that scripts get, as a slow display would, and holds endless animations. */
export function limitFrames(fps) {
  const nextFrame = requestAnimationFrame.bind(window);
  const due = new Map();
  let [requests, last, isAsked] = [0, -Infinity, false];
  function frame(now) {
    [last, isAsked] = [now, false];
    for (const [request, callback] of [...due]) {
      try {
        if (due.delete(request)) callback(now);
      } catch (error) {
        reportError(error);
      }
    }
  }
  window.cancelAnimationFrame = (request) => void due.delete(request);
  window.requestAnimationFrame = (callback) => {
    if (!isAsked) setTimeout(() => nextFrame(frame), last + 1000 / fps - performance.now());
    isAsked = true;
    due.set(++requests, callback);
    return requests;
  };
  addEventListener('animationstart', ({ target }) => {
    for (const animation of target.getAnimations())
      if (animation.effect.getTiming().iterations === Infinity) animation.pause();
  });
}
