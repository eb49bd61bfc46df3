import type { Front } from './front.ts';
import type { HttpReply, Route } from './http.ts';
import type { Records } from './store/records.ts';

/**
 * `/healthz`. It is 200 while any platform is up, even without the store: restarting a replica, or taking it out
 * of a balancer, would mend nothing then and lose the answers that it still gives. But only a restart brings back a
 * front that was given up, so that fails the check.
 */
export function healthRoute(
  fronts: readonly Front[],
  givenUp: ReadonlySet<Front>,
  records: Records,
  stopping: AbortSignal,
): Route {
  const stateOf = (name: Front['name']): string => {
    const front = fronts.find((each) => each.name === name);
    if (!front) return 'off';
    return front.isUp() ? 'up' : 'down';
  };
  return {
    method: 'GET',
    path: '/healthz',
    async handle(): Promise<HttpReply> {
      const store = (await records.isUp()) ? 'up' : 'down';
      const parts = { telegram: stateOf('telegram'), discord: stateOf('discord'), store };
      let status = Object.values(parts).includes('down') ? 'degraded' : 'ok';
      if (givenUp.size > 0 || !fronts.some((front) => front.isUp())) status = 'down';
      if (stopping.aborted) status = 'stopping';
      return {
        status: status === 'ok' || status === 'degraded' ? 200 : 503,
        headers: { 'content-type': 'application/json', 'cache-control': 'no-store' },
        body: JSON.stringify({ status, ...parts }),
      };
    },
  };
}
