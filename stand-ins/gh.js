// A stand-in for the calls that our workflows make to `gh`. Its GitHub is the JSON file that GH_STATE names:
// `replies` by API path, and `failing`, the command that fails. It needs jq, and refuses any other call.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';

const PAGE = 30;
const { GH_STATE, GH_TOKEN, GITHUB_REPOSITORY } = process.env;
const state = JSON.parse(readFileSync(GH_STATE, 'utf8'));
const flag = { type: 'boolean' };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { jq: { type: 'string' }, paginate: flag, 'verify-tag': flag, 'generate-notes': flag },
});
const [command, subject, tag] = positionals;
if (!GH_TOKEN) throw new Error('GH_TOKEN is not set');
if (command === state.failing) throw new Error('HTTP 502');

if (command === 'api') {
  const list = state.replies[subject];
  if (!list) throw new Error(`HTTP 404: ${subject}`);
  const input = JSON.stringify(values.paginate ? list : list.slice(0, PAGE));
  process.stdout.write(execFileSync('jq', ['-r', values.jq], { input }));
} else if (command === 'release' && subject === 'create') {
  const releases = state.replies[`repos/${GITHUB_REPOSITORY}/releases`];
  if (releases.some((one) => one.tag_name === tag && !one.draft)) {
    throw new Error('HTTP 422: the release exists');
  }
  releases.unshift({ tag_name: tag, draft: false, prerelease: false });
  writeFileSync(GH_STATE, JSON.stringify(state));
} else {
  throw new Error(`gh ${positionals.join(' ')} is not expected`);
}
