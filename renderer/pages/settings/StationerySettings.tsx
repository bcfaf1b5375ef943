import { Button, FileButton, Group, Image, Select, SimpleGrid, Stack, Text, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { limits, tooLarge } from '#shared/limits';
import { numberedSeries, numberResets } from '#shared/trade';
import { useLoaded } from '../../app/queries.ts';
import { say, t } from '../../locales/index.ts';
import { DecimalInput } from '../../ui/AmountInput.tsx';
import { Dimmed, RowButton } from '../../ui/columns.tsx';
import { DataTable } from '../../ui/DataTable.tsx';
import { openDialog } from '../../ui/dialogs.tsx';
import { optionsOf } from '../../ui/filters.tsx';
import { Form, useSubmission, write } from '../../ui/forms.tsx';
import { Card } from '../../ui/Page.tsx';
import { useLeaveGuard } from '../../ui/questions.tsx';
import { attempt, showDone } from '../../ui/toasts.tsx';

type Stationery = Reply<'stationery.get'>;
type Numbering = Stationery['numbering'][number];

function Logo({ logo }: Pick<Stationery, 'logo'>): ReactNode {
  const choose = (file: File | null): void =>
    attempt(async () => {
      if (!file) return;
      if (file.size > limits.logoBytes) throw tooLarge(limits.logoBytes);
      await write('stationery.update', {
        logo: { name: file.name, content: new Uint8Array(await file.arrayBuffer()) },
      });
    });
  const source =
    logo &&
    `data:${logo.mediaType};base64,${btoa(Array.from(logo.content, (byte) => String.fromCharCode(byte)).join(''))}`;
  return (
    <Group gap="xs">
      {source && <Image src={source} alt="Logo" h={48} w="auto" maw={150} fit="contain" mr="sm" />}
      <FileButton onChange={choose} accept="image/png,image/jpeg">
        {(button) => (
          <Button variant="default" {...button}>
            {t('stationery.chooseLogo')}
          </Button>
        )}
      </FileButton>
      {logo && (
        <Button variant="subtle" color="gray" onClick={() => attempt(() => write('stationery.update', { logo: null }))}>
          {t('common.delete')}
        </Button>
      )}
    </Group>
  );
}

function NumberingForm({
  numbering: { series, pattern, resets, next },
  close,
}: {
  numbering: Numbering;
  close(): void;
}): ReactNode {
  const form = useForm({ initialValues: { pattern, resets, next: String(next) } });
  const submission = useSubmission(form);
  const save = (): void =>
    submission.run(() =>
      write('stationery.setNumbering', { series, ...form.values, next: Number(form.values.next) }).then(close),
    );
  return (
    <Form submission={submission} onSubmit={save} submitLabel={t('common.save')} onCancel={close}>
      <TextInput
        label={t('stationery.pattern')}
        description={t('stationery.patternHint')}
        data-autofocus
        {...form.getInputProps('pattern')}
      />
      <SimpleGrid cols={2} spacing="sm">
        <Select label={t('stationery.resets')} data={optionsOf(numberResets)} {...form.getInputProps('resets')} />
        <DecimalInput label={t('stationery.nextCount')} {...form.getInputProps('next')} />
      </SimpleGrid>
    </Form>
  );
}

function editNumbering(numbering: Numbering): void {
  void openDialog(say(numberedSeries[numbering.series]), (close) => (
    <NumberingForm numbering={numbering} close={close} />
  ));
}

export function StationerySettings(): ReactNode {
  const { logo, paymentInstructions, footer, numbering } = useLoaded('stationery.get', {});
  const form = useForm({ initialValues: { paymentInstructions: paymentInstructions ?? '', footer: footer ?? '' } });
  const submission = useSubmission(form);
  useLeaveGuard(() => form.isDirty());
  const save = (): void =>
    submission.run(async () => {
      await write('stationery.update', form.getValues());
      form.resetDirty();
      showDone(t('common.saved'));
    });
  return (
    <SimpleGrid cols={2} spacing={14} style={{ alignItems: 'start' }}>
      <Card title={t('stationery.printed')}>
        <Form submission={submission} onSubmit={save} submitLabel={t('common.save')}>
          <Logo logo={logo} />
          <Textarea
            label={t('stationery.bank')}
            placeholder={t('stationery.bankExample')}
            rows={3}
            {...form.getInputProps('paymentInstructions')}
          />
          <TextInput
            label={t('stationery.footer')}
            placeholder={t('common.optional')}
            {...form.getInputProps('footer')}
          />
        </Form>
      </Card>
      <Stack gap="xs">
        <DataTable
          label={t('stationery.numbering')}
          rows={numbering}
          onOpen={editNumbering}
          columns={[
            {
              header: t('stationery.numbering'),
              cell: (row) => (
                <RowButton onClick={() => editNumbering(row)}>{say(numberedSeries[row.series])}</RowButton>
              ),
            },
            { header: t('schedules.next'), cell: ({ example }) => example, nowrap: true },
            { header: t('stationery.resets'), cell: ({ resets }) => <Dimmed>{say(numberResets[resets])}</Dimmed> },
          ]}
        />
        <Text size="xs" c="dimmed">
          {t('stationery.numberingHint')}
        </Text>
      </Stack>
    </SimpleGrid>
  );
}
