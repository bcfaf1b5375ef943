import { Checkbox, Code, Group, Select, Stack, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState, type ReactNode } from 'react';
import { templateGroups } from '#shared/contracts/templates';
import { leaveFor, paths, useParameter } from '../../app/navigation.ts';
import { useAccounts, useLoaded } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { AccountPicker } from '../../ui/AccountPicker.tsx';
import { optionsOf } from '../../ui/filters.tsx';
import { Form, useSubmission, write } from '../../ui/forms.tsx';
import { InputGrid, type GridColumn } from '../../ui/InputGrid.tsx';
import { Card, Page } from '../../ui/Page.tsx';
import { useLeaveGuard } from '../../ui/questions.tsx';
import { showDone } from '../../ui/toasts.tsx';
import { useGridRows } from '../../ui/useGridRows.ts';
import {
  blankLine,
  isBlankLine,
  toLineValues,
  toSlotsAndLines,
  variablesIn,
  type Template,
} from './template-values.ts';

type Variable = Template['variables'][number];

function Variables({ variables, onChange }: { variables: Variable[]; onChange(variable: Variable): void }): ReactNode {
  return (
    <Card title={t('templates.variables')}>
      <Stack gap="xs">
        {variables.length === 0 && (
          <Text size="sm" c="dimmed">
            {t('templates.noVariables')}
          </Text>
        )}
        {variables.map((variable) => (
          <Group key={variable.key}>
            <Code w={120}>{variable.key}</Code>
            <TextInput
              w={320}
              aria-label={t('templates.labelOf', { key: variable.key })}
              placeholder={variable.key}
              value={variable.label}
              onChange={({ currentTarget }) => onChange({ ...variable, label: currentTarget.value })}
            />
            <Checkbox
              label={t('templates.mayBeEmpty')}
              checked={variable.optional}
              onChange={({ currentTarget }) => onChange({ ...variable, optional: currentTarget.checked })}
            />
          </Group>
        ))}
      </Stack>
    </Card>
  );
}

function TemplateEditor({ template }: { template?: Template }): ReactNode {
  const accounts = useAccounts();
  const form = useForm({
    initialValues: {
      name: template?.name ?? '',
      group: template?.group ?? 'EXPENSE',
      hint: template?.hint ?? '',
      lines: template ? toLineValues(template) : [],
    },
  });
  const submission = useSubmission(form);
  const { filled, filledAt, ...grid } = useGridRows(form, blankLine, isBlankLine, 2);
  const [described, setDescribed] = useState(
    template?.variables ?? [{ key: 'amount', label: t('common.amount'), optional: false }],
  );
  const used = variablesIn(filled);
  const variables = [
    ...described.filter(({ key }) => used.includes(key)),
    ...used
      .filter((name) => !described.some(({ key }) => key === name))
      .map((key) => ({ key, label: '', optional: false })),
  ];
  const fields = {
    ...form.values,
    ...toSlotsAndLines(filled, accounts),
    variables: variables.map((variable) => ({ ...variable, label: variable.label || variable.key })),
  };
  const [untouched] = useState(JSON.stringify(fields));
  useLeaveGuard(() => JSON.stringify(fields) !== untouched);

  const toFormPath = (field: string): string =>
    field.replace(
      /^lines\.(\d+)\.(\w+)/,
      (_match, index: string, part: string) =>
        `lines.${filledAt[Number(index)]}.${part === 'formula' ? (filled[Number(index)]?.credit ? 'credit' : 'debit') : part}`,
    );
  const save = (): void => {
    if (filled.length < 2)
      return form.setFieldError(
        `lines.${form.values.lines.findIndex(isBlankLine)}.account`,
        t('journal.needsTwoLines'),
      );
    submission.run(async () => {
      await (template
        ? write('templates.update', { id: template.id, version: template.version, ...fields })
        : write('templates.create', fields));
      showDone(t('common.saved'));
      leaveFor(paths.templates);
    }, toFormPath);
  };
  const formula = (side: 'debit' | 'credit'): GridColumn => ({
    header: t(`common.${side}`),
    width: 230,
    cell: (row, label) => (
      <TextInput
        aria-label={label}
        spellCheck={false}
        {...form.getInputProps(`lines.${row}.${side}`)}
        onInput={() => form.setFieldValue(`lines.${row}.${side === 'debit' ? 'credit' : 'debit'}`, '')}
      />
    ),
  });

  return (
    <Form submission={submission} needsCtrlEnter onSubmit={save} submitLabel={t('common.save')}>
      <Group align="flex-start" gap="sm" wrap="nowrap">
        <TextInput flex={1} label={t('common.name')} autoFocus {...form.getInputProps('name')} />
        <Select
          w={190}
          label={t('templates.group')}
          data={optionsOf(templateGroups)}
          {...form.getInputProps('group')}
        />
        <TextInput
          flex={1}
          label={t('templates.hint')}
          placeholder={t('common.optional')}
          {...form.getInputProps('hint')}
        />
      </Group>
      <InputGrid
        label={t('journal.lines')}
        {...grid}
        columns={[
          {
            header: t('common.account'),
            cell: (row, label) => <AccountPicker aria-label={label} {...form.getInputProps(`lines.${row}.account`)} />,
          },
          formula('debit'),
          formula('credit'),
          {
            header: t('templates.question'),
            width: 200,
            cell: (row, label) => (
              <TextInput aria-label={label} data-optional {...form.getInputProps(`lines.${row}.question`)} />
            ),
          },
        ]}
      />
      <Text size="xs" c="dimmed">
        {t('templates.formulaHint')}
      </Text>
      <Variables
        variables={variables}
        onChange={(changed) =>
          setDescribed(variables.map((variable) => (variable.key === changed.key ? changed : variable)))
        }
      />
    </Form>
  );
}

function StoredTemplate({ id }: { id: string }): ReactNode {
  const [template] = useState(useLoaded('templates.get', { id }));
  return <TemplateEditor template={template} />;
}

export default function TemplatePage(): ReactNode {
  const id = useParameter('id');
  const isNew = paths.template(id) === paths.newTemplate;
  return (
    <Page
      title={t(isNew ? 'templates.new' : 'templates.edit')}
      back={{ to: paths.templates, label: t('nav.templates') }}
    >
      {isNew ? <TemplateEditor /> : <StoredTemplate id={id} />}
    </Page>
  );
}
