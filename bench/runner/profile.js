import { mkdir, writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { sum } from './statistics.js';

const SAMPLING_MICROSECONDS = 100;
const LISTED_FUNCTIONS = 25;

/** Joins profiles end to end, under the root of the first. */
function merge(profiles) {
  const root = { ...profiles[0].nodes[0], children: [] };
  const merged = { nodes: [root], samples: [], timeDeltas: [] };
  let lastId = root.id;
  for (const { nodes, samples, timeDeltas } of profiles) {
    const ids = new Map(nodes.map(({ id }, index) => [id, index ? ++lastId : root.id]));
    const renumber = (id) => ids.get(id);
    const [ownRoot, ...others] = nodes.map((node) => ({
      ...node,
      id: renumber(node.id),
      children: node.children?.map(renumber) ?? [],
    }));
    root.children.push(...ownRoot.children);
    merged.nodes = merged.nodes.concat(others);
    merged.samples = merged.samples.concat(samples.map(renumber));
    merged.timeDeltas = merged.timeDeltas.concat(timeDeltas);
  }
  return { ...merged, startTime: 0, endTime: sum(merged.timeDeltas) };
}

/** Each function's share of the samples, leaving out what it calls. */
function busiestFunctions({ nodes }) {
  const hits = new Map();
  for (const { callFrame, hitCount } of nodes) {
    const { functionName, url, lineNumber } = callFrame;
    if (functionName === '(idle)' || functionName === '(program)') continue;
    const name = `${functionName || '(anonymous)'}${url ? `:${lineNumber + 1}` : ''}`;
    hits.set(name, (hits.get(name) ?? 0) + hitCount);
  }
  const total = sum([...hits.values()]);
  return [...hits]
    .sort(([, a], [, b]) => b - a)
    .slice(0, LISTED_FUNCTIONS)
    .map(([name, count]) => `${((100 * count) / total).toFixed(1).padStart(6)}%  ${name}`);
}

/** Profiles the timed part of further samples, and saves that with the script that it refers to. */
export async function saveProfile({ name, tab, operation, scale }, samples, folder) {
  const { devTools } = tab;
  await devTools.send('Profiler.enable');
  await devTools.send('Profiler.setSamplingInterval', { interval: SAMPLING_MICROSECONDS });
  const profiles = [];
  while (profiles.length < samples) {
    await tab.call('prepare', operation, scale);
    await devTools.send('Profiler.start');
    await tab.call('run');
    profiles.push((await devTools.send('Profiler.stop')).profile);
    await tab.call('finish');
  }
  await devTools.send('Profiler.disable');

  const profile = merge(profiles);
  const stem = `${name} ${operation}`.toLowerCase().replaceAll(',', '').replace(/\W+/g, '-');
  const path = resolve(folder, stem);
  await mkdir(folder, { recursive: true });
  await writeFile(`${path}.cpuprofile`, JSON.stringify(profile));
  await writeFile(`${path}.js`, tab.script);
  console.error([`${path}.cpuprofile`, ...busiestFunctions(profile), ''].join('\n'));
}
