// Rate limits as gateways apply them. Each is asked with the time in milliseconds, and answers 0 to let the
// request through, or else how long it would have to wait.

export function fixedWindow(requests, windowMs) {
  let opened = -Infinity;
  let used = 0;
  return (now) => {
    if (now - opened >= windowMs) [opened, used] = [now, 0];
    return used++ < requests ? 0 : opened + windowMs - now;
  };
}

export function slidingWindow(requests, windowMs) {
  let times = [];
  return (now) => {
    times = times.filter((time) => now - time < windowMs);
    if (times.length >= requests) return times[0] + windowMs - now;
    times.push(now);
    return 0;
  };
}

export function tokenBucket(perSecond, burst = 1) {
  const interval = 1000 / perSecond;
  let fullAt = -Infinity;
  return (now) => {
    const wait = fullAt - (burst - 1) * interval - now;
    if (wait > 0) return wait;
    fullAt = Math.max(fullAt, now) + interval;
    return 0;
  };
}

/** Retry-After has whole seconds. */
export const retryAfter = (waitMs) => String(Math.ceil(waitMs / 1000));
