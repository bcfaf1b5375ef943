import { Anchor, Checkbox, Group, Select, SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState, type ReactNode } from 'react';
import {
  accountCategories,
  accountLabel,
  accountRoles,
  accountTypes,
  cashFlowClasses,
  taxTreatments,
  treatmentsFor,
} from '#shared/chart';
import type { Reply } from '#shared/contracts/index';
import { RUPIAH } from '#shared/currency';
import { keysOf } from '#shared/records';
import { keyIn } from '../../app/navigation.ts';
import { useAccounts, useOperation, type Account } from '../../app/queries.ts';
import { say, t } from '../../locales/index.ts';
import { CurrencySelect } from '../../ui/currency.tsx';
import { openDialog } from '../../ui/dialogs.tsx';
import { optionsOf } from '../../ui/filters.tsx';
import { Form, useSubmission, write } from '../../ui/forms.tsx';
import { showDone } from '../../ui/toasts.tsx';
import { placeFor } from './placement.ts';

/** Without a category, the user must choose one. */
type Seed = Partial<Account>;
type Saved = Reply<'accounts.create'>;

function categoryOptions(): { group: string; items: { value: string; label: string }[] }[] {
  return keysOf(accountTypes).map((type) => ({
    group: say(accountTypes[type]),
    items: optionsOf(
      accountCategories,
      keysOf(accountCategories).filter((category) => accountCategories[category].type === type),
    ),
  }));
}

function codeOption(row: { code: string; name: string }): { value: string; label: string } {
  return { value: row.code, label: accountLabel(row) };
}

function AccountForm({ seed, onSaved, close }: { seed: Seed; onSaved?(saved: Saved): void; close(): void }): ReactNode {
  const accounts = useAccounts();
  const codes = useOperation('spt.codes', {}).data;
  const usual = seed.category ?? 'SALES';
  const start = { ...placeFor(usual, accounts), ...seed, category: usual };
  const [hasCategory, setHasCategory] = useState(seed.category !== undefined);
  const form = useForm({
    initialValues: {
      name: start.name ?? '',
      category: start.category,
      code: start.code,
      parent: start.parent ?? '',
      isHeader: start.isHeader ?? false,
      role: start.role ?? '',
      currency: start.currency ?? RUPIAH,
      cashFlow: start.cashFlow,
      sptCode: start.sptCode ?? '',
      taxTreatment: start.taxTreatment ?? 'ORDINARY',
      correctionCode: start.correctionCode ?? '',
    },
  });
  const submission = useSubmission(form);
  const [showsMore, setShowsMore] = useState(seed.id !== undefined);
  const { category, isHeader, taxTreatment } = form.values;
  const { type } = accountCategories[category];
  const none = { value: '', label: t('common.none') };

  const chooseCategory = (value: string | null): void => {
    const chosen = keyIn(accountCategories, value);
    if (!chosen) return;
    setHasCategory(true);
    const { code, parent, ...defaults } = placeFor(chosen, accounts);
    const changesType = accountCategories[chosen].type !== type;
    form.setValues({
      category: chosen,
      ...defaults,
      ...(!seed.id && { code }),
      ...((!seed.id || changesType) && { parent: parent ?? '' }),
      ...(changesType && { role: '', taxTreatment: 'ORDINARY' }),
    });
  };
  const save = (): void => {
    if (!hasCategory) return form.setFieldError('category', t('common.required'));
    submission.run(
      async () => {
        const values = form.getValues();
        const fields = {
          ...values,
          type,
          currency: category === 'CASH' && !isHeader ? values.currency : null,
          parent: values.parent || null,
          role: (!isHeader && keyIn(accountRoles, values.role)) || null,
        };
        const saved = await (seed.id
          ? write('accounts.update', { id: seed.id, ...fields })
          : write('accounts.create', { ...fields, role: fields.role ?? undefined }));
        if (onSaved) onSaved(saved);
        else showDone(t('accounts.saved', { name: accountLabel(saved) }));
        close();
      },
      (field) => (field === 'type' ? 'category' : field),
    );
  };

  const headers = accounts
    .filter((account) => account.isHeader && account.type === type && account.id !== seed.id)
    .map(codeOption);
  const sptCodes = codes?.accountCodes.filter((row) => row.type === type).map(codeOption) ?? [];
  const corrections =
    codes?.correctionCodes
      .filter(({ code }) => code.startsWith('FPO'))
      .map(({ code, label }) => codeOption({ code, name: say(label) })) ?? [];
  return (
    <Form submission={submission} onSubmit={save} submitLabel={t('common.save')} onCancel={close}>
      <Group gap="sm" align="flex-start" wrap="nowrap">
        <TextInput flex={1} label={t('common.name')} data-autofocus {...form.getInputProps('name')} />
        <TextInput w={130} label={t('common.code')} {...form.getInputProps('code')} />
      </Group>
      <SimpleGrid cols={2} spacing="sm">
        <Select
          label={t('accounts.category')}
          description={t('accounts.categoryHint')}
          searchable
          data={categoryOptions()}
          {...form.getInputProps('category')}
          value={hasCategory ? category : null}
          onChange={chooseCategory}
        />
        <Select label={t('accounts.parent')} data={[none, ...headers]} {...form.getInputProps('parent')} />
        {category === 'CASH' && !isHeader && <CurrencySelect {...form.getInputProps('currency')} />}
      </SimpleGrid>
      <Checkbox label={t('accounts.isHeader')} {...form.getInputProps('isHeader', { type: 'checkbox' })} />
      {!showsMore && !isHeader && (
        <Anchor component="button" type="button" size="sm" w="fit-content" onClick={() => setShowsMore(true)}>
          {t('accounts.more')}
        </Anchor>
      )}
      {showsMore && !isHeader && (
        <SimpleGrid cols={2} spacing="sm">
          <Select
            label={t('accounts.role')}
            description={t('accounts.roleHint')}
            data={[
              none,
              ...optionsOf(
                accountRoles,
                keysOf(accountRoles).filter((role) => accountRoles[role].type === type),
              ),
            ]}
            {...form.getInputProps('role')}
          />
          <Select
            label={t('accounts.cashFlow')}
            data={optionsOf(cashFlowClasses)}
            {...form.getInputProps('cashFlow')}
          />
          <Select
            label={t('accounts.sptCode')}
            searchable
            data={[{ value: '', label: t('accounts.byCategory') }, ...sptCodes]}
            {...form.getInputProps('sptCode')}
          />
          {treatmentsFor(type).length > 1 && (
            <Select
              label={t('accounts.taxTreatment')}
              data={optionsOf(taxTreatments, treatmentsFor(type))}
              {...form.getInputProps('taxTreatment')}
            />
          )}
          {taxTreatment === 'NON_DEDUCTIBLE' && (
            <Select
              style={{ gridColumn: 'span 2' }}
              label={t('accounts.correctionCode')}
              data={corrections}
              {...form.getInputProps('correctionCode')}
            />
          )}
        </SimpleGrid>
      )}
    </Form>
  );
}

/** Edits an account that has an id, and otherwise makes one. */
export function editAccount(seed: Seed, onSaved?: (saved: Saved) => void): void {
  void openDialog(
    t(seed.id ? 'accounts.edit' : 'accounts.new'),
    (close) => <AccountForm seed={seed} onSaved={onSaved} close={close} />,
    620,
  );
}
