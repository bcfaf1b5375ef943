import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { directions } from '#shared/contracts/bank-rules';
import { formatAmount, sen } from '#shared/money';
import { quote } from '#shared/text';
import { useAccounts, useLoaded } from '../../app/queries.ts';
import { say, t, type MessageKey } from '../../locales/index.ts';
import { Dimmed, menuColumn, RowButton } from '../../ui/columns.tsx';
import { DataTable } from '../../ui/DataTable.tsx';
import { write } from '../../ui/forms.tsx';
import type { Action } from '../../ui/menus.tsx';
import { askToDelete } from '../../ui/questions.tsx';
import { attempt } from '../../ui/toasts.tsx';
import { editRule, type BankRule } from './rule-dialog.tsx';

function describe({ contains = [], counterparty, direction, minAmount, maxAmount }: BankRule['when']): string {
  const bound = (sign: string, amount: string | number | undefined): string | false =>
    amount !== undefined && `${sign} ${formatAmount(sen(String(amount)))}`;
  return [
    direction && say(directions[direction]),
    contains.map(quote).join(' / '),
    counterparty,
    bound('≥', minAmount),
    bound('≤', maxAmount),
  ]
    .filter(Boolean)
    .join(' · ');
}

function actionsFor(rule: BankRule): Action[] {
  const { id, name, group, isEnabled = true } = rule;
  const move = (label: MessageKey, by: number, wholeGroup = false): Action => [
    t(label),
    () => attempt(() => write('bankRules.move', { id, by, wholeGroup })),
  ];
  return [
    [t('common.edit'), () => editRule(rule)],
    move('bank.moveUp', -1),
    move('bank.moveDown', 1),
    Boolean(group) && move('bank.moveGroupUp', -1, true),
    Boolean(group) && move('bank.moveGroupDown', 1, true),
    [
      t(isEnabled ? 'bank.disable' : 'bank.enable'),
      () => attempt(() => write('bankRules.update', { id, isEnabled: !isEnabled })),
    ],
    [t('common.delete'), () => askToDelete(name, () => write('bankRules.delete', { id }))],
  ];
}

export function Rules(): ReactNode {
  const [{ items }, accounts] = [useLoaded('bankRules.list', {}), useAccounts()];
  return (
    <>
      <Group justify="space-between" wrap="nowrap">
        <Text size="sm" c="dimmed">
          {t('bank.rulesHint')}
        </Text>
        <Button flex="none" variant="default" onClick={() => editRule({})}>
          {t('bank.newRule')}
        </Button>
      </Group>
      {items.length > 0 && (
        <DataTable
          label={t('bank.rules')}
          rows={items}
          onOpen={editRule}
          styleOf={({ isEnabled }) => (isEnabled === false ? 'muted' : undefined)}
          columns={[
            items.some(({ group }) => group) && {
              header: t('templates.group'),
              cell: ({ group }) => <Dimmed>{group}</Dimmed>,
              width: 140,
            },
            {
              header: t('common.name'),
              cell: (rule) => <RowButton onClick={() => editRule(rule)}>{rule.name}</RowButton>,
            },
            { header: t('bank.when'), cell: ({ when }) => describe(when) },
            {
              header: t('bank.splits'),
              cell: ({ splits }) =>
                splits
                  .map(({ account }) => accounts.find(({ id }) => id === account)?.name ?? t('bank.goneAccount'))
                  .join(', '),
            },
            menuColumn(actionsFor),
          ]}
        />
      )}
    </>
  );
}
