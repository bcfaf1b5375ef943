import { Box, Checkbox, Group, Select, SimpleGrid, Stack, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { jkkRiskClass } from '#shared/contracts/pph21';
import { formatDay } from '#shared/dates';
import { bpjsProgrammes, dtpSectors, prorations } from '#shared/payroll';
import { keyIn, paths } from '../../app/navigation.ts';
import { useLoaded } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { optionsOf } from '../../ui/filters.tsx';
import { Form, useSubmission, write } from '../../ui/forms.tsx';
import { TextLink } from '../../ui/menus.tsx';
import { Card } from '../../ui/Page.tsx';
import { showDone } from '../../ui/toasts.tsx';

export function PayrollRules(): ReactNode {
  const { schedule, warnings: _warnings, dryRun: _dryRun, ...rules } = useLoaded('payroll.settings', {});
  const form = useForm({
    initialValues: {
      ...rules,
      jkkRiskClass: String(rules.jkkRiskClass),
      workWeek: String(rules.workWeek),
      dtpSector: rules.dtpSector ?? '',
      dayOfMonth: schedule?.isActive ? String(schedule.dayOfMonth) : '',
      autoApprove: schedule?.autoApprove ?? false,
    },
  });
  const submission = useSubmission(form);
  const { dayOfMonth, autoApprove, ...values } = form.values;
  const save = (): void =>
    submission.run(async () => {
      await write('payroll.updateSettings', {
        ...values,
        jkkRiskClass: jkkRiskClass.parse(Number(values.jkkRiskClass)),
        workWeek: values.workWeek === '6' ? 6 : 5,
        dtpSector: keyIn(dtpSectors, values.dtpSector) ?? null,
        schedule: dayOfMonth
          ? {
              dayOfMonth: Number(dayOfMonth),
              autoApprove,
              baseSalary: schedule?.baseSalary,
              jkkRiskClass: schedule?.jkkRiskClass,
            }
          : null,
      });
      showDone(t('common.saved'));
    });
  const tick = (name: string): object => form.getInputProps(name, { type: 'checkbox' });
  const days = Array.from({ length: 31 }, (_, index) => ({
    value: String(index + 1),
    label: t('payroll.onDay', { day: index + 1 }),
  }));
  return (
    <Box maw={1000}>
      <Form submission={submission} onSubmit={save} submitLabel={t('common.save')}>
        <SimpleGrid cols={2} spacing={14}>
          <Card title="BPJS">
            <Stack gap="sm">
              <Checkbox.Group label={t('payroll.programmes')} {...form.getInputProps('programmes')}>
                <Group mt={4}>
                  {optionsOf(bpjsProgrammes).map((option) => (
                    <Checkbox key={option.value} {...option} />
                  ))}
                </Group>
              </Checkbox.Group>
              <Select
                label={t('payroll.riskClass')}
                data={([1, 2, 3, 4, 5] as const).map((risk) => ({
                  value: String(risk),
                  label: t(`payroll.risk.${risk}`),
                }))}
                {...form.getInputProps('jkkRiskClass')}
              />
              <Checkbox label={t('payroll.hasJkkRelief')} {...tick('hasJkkRelief')} />
              <TextLink to={paths.settings('law')}>{t('payroll.floorHint')}</TextLink>
            </Stack>
          </Card>
          <Card title={t('payroll.partMonths')}>
            <Stack gap="sm">
              <Select
                label={t('payroll.proration')}
                data={optionsOf(prorations)}
                {...form.getInputProps('proration')}
              />
              <Select
                label={t('payroll.workWeek')}
                data={['5', '6'].map((value) => ({ value, label: t('payroll.daysAWeek', { days: value }) }))}
                {...form.getInputProps('workWeek')}
              />
              <Checkbox label={t('payroll.proratesBpjs')} {...tick('proratesBpjs')} />
            </Stack>
          </Card>
          <Card title={t('payroll.dtp')}>
            <Select
              label={t('payroll.dtpSector')}
              description={t('payroll.dtpHint')}
              data={[{ value: '', label: t('common.none') }, ...optionsOf(dtpSectors)]}
              {...form.getInputProps('dtpSector')}
            />
          </Card>
          <Card title={t('payroll.schedule')}>
            <Stack gap="sm">
              <Select
                label={t('payroll.prepareOn')}
                description={t('payroll.scheduleHint')}
                data={[{ value: '', label: t('payroll.never') }, ...days]}
                {...form.getInputProps('dayOfMonth')}
              />
              {dayOfMonth && <Checkbox label={t('payroll.autoApprove')} {...tick('autoApprove')} />}
              {schedule?.isActive && <Text size="sm">{`${t('schedules.next')}: ${formatDay(schedule.nextDate)}`}</Text>}
            </Stack>
          </Card>
        </SimpleGrid>
      </Form>
    </Box>
  );
}
