// What many tables share. Every INTEGER is read as a bigint, so none is ever rounded.
import type { Generated } from 'kysely';

export type RowId = bigint;
export type Flag = 0n | 1n;

export interface Identified {
  id: Generated<RowId>;
  /** The id that callers see. */
  uuid: string;
}

export interface Versioned extends Identified {
  version: bigint;
}

export type Nullable<Column extends string, Value> = Record<Column, Value | null>;
