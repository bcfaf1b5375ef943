// The bench's output: a Markdown table. Each part runs at a tenth of the size and then in full, and a row holds both.

export interface Figure {
  name: string;
  value: number;
  unit: string;
  atMost?: number;
  atLeast?: number;
  /** How many times its figure at a tenth it may be. */
  growthAtMost?: number;
}

export type Report = (figure: Figure) => void;

export const TABLE_HEAD = '| Measure | Result | Growth | Target |\n| --- | --- | --- | --- |';

function shown(value: number): string {
  return value.toFixed(value < 100 && !Number.isInteger(value) ? 1 : 0);
}

/** A missed target makes the run fail. */
export function reporters(): { atTenth: Report; inFull: Report } {
  const tenths: number[] = [];
  return {
    atTenth: ({ value }) => void tenths.push(value),
    inFull({ name, value, unit, atMost, atLeast, growthAtMost }) {
      const growth = value / (tenths.shift() ?? Number.NaN);
      const isMissed = value > (atMost ?? Infinity) || value < (atLeast ?? 0) || growth > (growthAtMost ?? Infinity);
      const targets = [
        atMost && `≤ ${atMost} ${unit}`,
        atLeast && `≥ ${atLeast} ${unit}`,
        growthAtMost && `growth ≤ ${growthAtMost} ×`,
        isMissed && '**missed**',
      ];
      if (isMissed) process.exitCode = 1;
      console.log(
        `| ${name} | ${shown(value)} ${unit} | ${unit === '×' || unit === 'pages' ? '' : `${shown(growth)} ×`} | ${targets.filter(Boolean).join(', ')} |`,
      );
    },
  };
}
