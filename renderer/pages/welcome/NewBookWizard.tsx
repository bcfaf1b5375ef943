import { Anchor, Button, Group, Radio, SimpleGrid, Stack, Stepper, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { industries, type Industry } from '#shared/business';
import { localDay, yearOf } from '#shared/dates';
import type { BookOnDisk } from '#shared/desk';
import { toErrorData } from '#shared/errors';
import { keysOf } from '#shared/records';
import { desk } from '../../app/client.ts';
import { refreshDesk } from '../../app/desk-state.ts';
import { say, t } from '../../locales/index.ts';
import { Form, useSubmission } from '../../ui/forms.tsx';
import { choosePath } from '../../ui/PathChooser.tsx';
import { attempt, showWarnings } from '../../ui/toasts.tsx';
import {
  blankProfileTexts,
  CalendarFields,
  IdentityFields,
  TaxFields,
  toProfileRequest,
  type ProfileValues,
} from '../settings/profile-fields.tsx';

const fieldsOfStep = [['name', 'entity'], ['npwp', 'nitku', 'taxRegime', 'normaPercent'], ['startDate']];
const LAST_STEP = fieldsOfStep.length - 1;

function blankProfile(): ProfileValues {
  return {
    ...blankProfileTexts,
    entity: 'individual',
    pkp: false,
    taxRegime: 'UMKM',
    ptkpStatus: 'TK_0',
    startDate: `${yearOf(localDay(new Date()))}-01-01`,
    fiscalYearStartMonth: '1',
  };
}

function focusFirstField(step: HTMLElement | null): void {
  step?.querySelector('input')?.focus();
}

function IndustryCards({ value, onChange }: { value: Industry; onChange(industry: Industry): void }): ReactNode {
  return (
    <Radio.Group label={t('wizard.industry')} value={value} onChange={onChange}>
      <SimpleGrid cols={2} spacing="xs" mt={4}>
        {keysOf(industries).map((industry) => (
          <Radio.Card key={industry} value={industry} p="xs">
            <Group wrap="nowrap" gap="xs" align="flex-start">
              <Radio.Indicator size="xs" mt={2} />
              <div>
                <Text size="sm" fw={550}>
                  {say(industries[industry])}
                </Text>
                <Text size="xs" c="dimmed">
                  {t(`wizard.industry.${industry}`)}
                </Text>
              </div>
            </Group>
          </Radio.Card>
        ))}
      </SimpleGrid>
    </Radio.Group>
  );
}

export function NewBookWizard({ onDone, copyFrom }: { onDone(): void; copyFrom?: BookOnDisk }): ReactNode {
  const form = useForm({ initialValues: blankProfile() });
  const submission = useSubmission(form);
  const [step, setStep] = useState(0);
  const [industry, setIndustry] = useState<Industry>('services');
  const [chosenPath, setChosenPath] = useState<string | null>(null);
  const { name } = form.values;
  const suggested = useQuery({
    queryKey: ['path', name],
    queryFn: () => desk('suggestPath', { name, kind: 'book' }),
    enabled: step === LAST_STEP,
    gcTime: 0,
  }).data;
  const path = chosenPath ?? suggested;

  const create = async (): Promise<void> => {
    try {
      showWarnings(
        await desk('create', {
          path,
          copyFrom: copyFrom?.path,
          profile: { ...toProfileRequest(form.getValues()), industry },
        }),
      );
    } catch (error) {
      const faulty = fieldsOfStep.findIndex((names) =>
        toErrorData(error).details.some(({ field = '' }) => names.includes(field)),
      );
      if (faulty >= 0) setStep(faulty);
      throw error;
    }
    onDone();
    await refreshDesk();
  };
  const next = (): void => {
    if (name.trim() === '') form.setFieldError('name', t('common.required'));
    else if (step < LAST_STEP) setStep(step + 1);
    else submission.run(create);
  };

  return (
    <Form
      submission={submission}
      onSubmit={next}
      submitLabel={t(step < LAST_STEP ? 'wizard.next' : 'wizard.create')}
      actions={
        step > 0 && (
          <Button variant="default" onClick={() => setStep(step - 1)}>
            {t('wizard.back')}
          </Button>
        )
      }
    >
      <Stepper active={step} size="xs" mb={4}>
        <Stepper.Step label={t('wizard.business')} />
        <Stepper.Step label={t('nav.tax')} />
        <Stepper.Step label={t('wizard.start')} />
      </Stepper>
      <Stack key={step} gap="sm" mih={300} ref={focusFirstField}>
        {step === 0 && (
          <>
            <IdentityFields form={form} isNew />
            <IndustryCards value={industry} onChange={setIndustry} />
            {copyFrom && <Text size="sm">{t('clients.copying', copyFrom)}</Text>}
          </>
        )}
        {step === 1 && (
          <>
            <TaxFields form={form} />
            <Text size="xs" c="dimmed" mt="xs">
              {t('wizard.changeLater')}
            </Text>
          </>
        )}
        {step === LAST_STEP && (
          <>
            <CalendarFields form={form} />
            <div>
              <Text size="sm" fw={600}>
                {t('wizard.savedIn')}
              </Text>
              <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
                {path}{' '}
                <Anchor
                  component="button"
                  type="button"
                  inherit
                  onClick={() => attempt(async () => setChosenPath((await choosePath('book', path)) ?? chosenPath))}
                >
                  {t('common.change')}
                </Anchor>
              </Text>
              <Text size="xs" c="dimmed">
                {t('wizard.savedInHint')}
              </Text>
            </div>
          </>
        )}
      </Stack>
    </Form>
  );
}
