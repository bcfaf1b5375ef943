import { Button, SimpleGrid, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { addDays, formatDay } from '#shared/dates';
import { formatDecimal } from '#shared/money';
import { useLoaded } from '../../app/queries.ts';
import { say, t } from '../../locales/index.ts';
import { DecimalInput } from '../../ui/AmountInput.tsx';
import { actionsColumn, Dimmed } from '../../ui/columns.tsx';
import { DataTable } from '../../ui/DataTable.tsx';
import { DayInput } from '../../ui/DayInput.tsx';
import { openDialog } from '../../ui/dialogs.tsx';
import { Form, useSubmission, write } from '../../ui/forms.tsx';
import { askToDelete } from '../../ui/questions.tsx';
import { StatusBadge } from '../../ui/StatusBadge.tsx';

type Rule = Reply<'law.list'>['items'][number];

function valueOf({ value, unit }: Rule): string {
  return `${unit === 'rupiah' ? 'Rp' : ''}${formatDecimal(value)}${unit === 'percent' ? '%' : ''}`;
}

function OverrideForm({ rule, from, close }: { rule: Rule; from: string; close(): void }): ReactNode {
  const form = useForm({ initialValues: { value: rule.value, from, basis: '' } });
  const submission = useSubmission(form);
  const save = (): void =>
    submission.run(() => write('law.override', { key: rule.key, ...form.getValues() }).then(close));
  return (
    <Form submission={submission} onSubmit={save} submitLabel={t('common.save')} onCancel={close}>
      <SimpleGrid cols={2} spacing="sm">
        <DecimalInput
          label={t('law.value')}
          rightSection={rule.unit === 'percent' ? '%' : undefined}
          data-autofocus
          {...form.getInputProps('value')}
        />
        <DayInput label={t('law.from')} {...form.getInputProps('from')} />
      </SimpleGrid>
      <TextInput label={t('law.basis')} description={t('law.overrideHint')} {...form.getInputProps('basis')} />
    </Form>
  );
}

export function LawSettings(): ReactNode {
  const { items, verifiedThrough } = useLoaded('law.list', {});
  const isLatest = (rule: Rule): boolean => items.findLast(({ key }) => key === rule.key) === rule;
  const action = (rule: Rule): ReactNode => {
    const name = say(rule.label);
    const remove = (): void => askToDelete(name, () => write('law.removeOverride', { key: rule.key, from: rule.from }));
    const change = (): void =>
      void openDialog(name, (close) => <OverrideForm rule={rule} from={addDays(verifiedThrough, 1)} close={close} />);
    return (
      <Button.Group style={{ justifyContent: 'flex-end' }}>
        {rule.isOverride && (
          <Button size="compact-xs" variant="subtle" aria-label={`${t('common.delete')}: ${name}`} onClick={remove}>
            {t('common.delete')}
          </Button>
        )}
        {isLatest(rule) && (
          <Button size="compact-xs" variant="subtle" aria-label={`${t('common.change')}: ${name}`} onClick={change}>
            {t('common.change')}
          </Button>
        )}
      </Button.Group>
    );
  };
  return (
    <>
      <Text size="sm" c="dimmed">
        {t('law.intro', { day: formatDay(verifiedThrough) })}
      </Text>
      <DataTable
        label={t('settings.law')}
        dense
        rows={items}
        styleOf={(rule) => (isLatest(rule) ? undefined : 'muted')}
        columns={[
          {
            header: t('law.rule'),
            cell: ({ label, isOverride }) => (
              <>
                {say(label)} {isOverride && <StatusBadge tone="waiting">{t('law.own')}</StatusBadge>}
              </>
            ),
          },
          { header: t('law.value'), cell: valueOf, right: true, nowrap: true },
          { header: t('law.from'), cell: ({ from }) => formatDay(from), nowrap: true },
          { header: t('law.basis'), cell: ({ basis }) => <Dimmed>{basis}</Dimmed> },
          actionsColumn(action),
        ]}
      />
    </>
  );
}
