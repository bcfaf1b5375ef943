import type { Handlers } from '#kernel/context';
import type { stationeryContracts } from '#shared/contracts/stationery';
import { getStationery, setNumbering, stationeryOf, updateStationery } from './settings.ts';

export const stationeryHandlers: Handlers<typeof stationeryContracts> = {
  'stationery.get': getStationery,
  'stationery.update': updateStationery,
  'stationery.setNumbering': setNumbering,
};

export { stationeryOf };
export { CAPTION, Letter, MUTED, type Heading, type Passage, type Row as LetterRow } from './letter.ts';
export { takeNumber } from './numbering.ts';
