import { timeBareInserts } from './bare-inserts.ts';
import { measureCommand, median } from './measure.ts';
import type { Workbench } from './workbench.ts';

const ROUNDS = 3;

/** Each import is set against bare inserts straight after it, so that both meet the machine in the same state. */
export async function measureImport(bench: Workbench): Promise<void> {
  const rounds: Record<'milliseconds' | 'megabytes' | 'bare' | 'ratio', number>[] = [];
  while (rounds.length < ROUNDS) {
    const imported = measureCommand('import', await bench.copyOf('empty'), 'journal', bench.csv);
    const bare = timeBareInserts(await bench.copyOf('empty'), bench.lines);
    rounds.push({ ...imported, bare, ratio: imported.milliseconds / bare });
  }
  const { report } = bench;
  const middle = (figure: 'bare' | 'milliseconds' | 'ratio'): number => median(rounds.map((round) => round[figure]));
  report({ name: 'Bare prepared inserts', value: middle('bare') / 1000, unit: 's' });
  report({ name: '`neraca import … journal`, whole process', value: middle('milliseconds') / 1000, unit: 's' });
  report({ name: '… against bare inserts', value: middle('ratio'), unit: '×', atMost: 3 });
  report({
    name: '… peak memory',
    value: Math.max(...rounds.map(({ megabytes }) => megabytes)),
    unit: 'MB',
    atMost: 400,
  });
}
