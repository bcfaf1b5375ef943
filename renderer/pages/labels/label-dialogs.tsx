import { Autocomplete, Select, SimpleGrid, TagsInput, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { dimensions, type Labels } from '#shared/contracts/dimensions';
import type { Reply } from '#shared/contracts/index';
import { mapValues } from '#shared/records';
import { useLoaded } from '../../app/queries.ts';
import { say, t } from '../../locales/index.ts';
import { openForm, type FieldsProps } from '../../ui/form-dialog.tsx';
import { orUndefined, write } from '../../ui/forms.tsx';
import { TextButton } from '../../ui/menus.tsx';
import type { ValueInputProps } from '../../ui/TypedInput.tsx';

type Known = Reply<'labels.list'>;

export function classOptions({ classes }: Known): { value: string; label: string }[] {
  return classes.map(({ id, name, depth }) => ({ value: id, label: `${'– '.repeat(depth)}${name}` }));
}

export function ClassSelect({
  value = '',
  onChange,
  ...input
}: Pick<ValueInputProps, 'value' | 'onChange' | 'label' | 'description' | 'error' | 'size' | 'w'>): ReactNode {
  const options = classOptions(useLoaded('labels.list', {}));
  return (
    <Select
      {...input}
      data={[{ value: '', label: t('common.none') }, ...options]}
      value={value}
      onChange={(chosen) => onChange(chosen ?? '')}
    />
  );
}

interface Values {
  class: string;
  tags: string[];
  bundle: string;
  lineClasses: string[];
  fields: { name: string; value: string }[];
}

function LabelFields({ form, lines }: FieldsProps<Values> & { lines: string[] }): ReactNode {
  const known = useLoaded('labels.list', {});
  return (
    <>
      <SimpleGrid cols={2} spacing="sm">
        <ClassSelect
          label={say(dimensions.class)}
          description={known.classes.length === 0 && t('labels.noClasses')}
          data-autofocus
          {...form.getInputProps('class')}
        />
        <Autocomplete
          label={say(dimensions.bundle)}
          description={t('labels.bundleHint')}
          data={known.bundles}
          {...form.getInputProps('bundle')}
        />
        {known.classes.length > 0 &&
          lines.map((line, index) => (
            <ClassSelect
              key={index}
              size="xs"
              label={`${say(dimensions.class)}: ${line}`}
              {...form.getInputProps(`lineClasses.${index}`)}
            />
          ))}
      </SimpleGrid>
      <TagsInput label={say(dimensions.tag)} data={known.tags} {...form.getInputProps('tags')} />
      {form.values.fields.map((_field, index) => (
        <SimpleGrid key={index} cols={2} spacing="sm">
          <Autocomplete
            aria-label={t('labels.fieldName')}
            placeholder={t('labels.fieldName')}
            data={known.fields}
            {...form.getInputProps(`fields.${index}.name`)}
          />
          <TextInput
            aria-label={t('law.value')}
            placeholder={t('law.value')}
            {...form.getInputProps(`fields.${index}.value`)}
          />
        </SimpleGrid>
      ))}
      <TextButton onClick={() => form.insertListItem('fields', { name: '', value: '' })}>
        {t('labels.addField')}
      </TextButton>
    </>
  );
}

function fieldsOf({ fields }: Values): Record<string, string> {
  return Object.fromEntries(fields.filter(({ name }) => name.trim()).map(({ name, value }) => [name, value]));
}

/** `lines` names an entry's lines, each of which may have a class of its own. */
export function editLabels(record: string, now: Labels, lines: string[]): void {
  openForm<Values>({
    title: t('labels.edit'),
    size: 600,
    initial: {
      class: now.class ?? '',
      tags: now.tags,
      bundle: now.bundle ?? '',
      lineClasses: lines.map((_line, index) => now.lineClasses[index] ?? ''),
      fields: Object.entries(now.fields).map(([name, value]) => ({ name, value })),
    },
    Fields: ({ form }) => <LabelFields form={form} lines={lines} />,
    needsCtrlEnter: true,
    send: (values) =>
      write('labels.set', {
        records: [record],
        class: values.class || null,
        tags: values.tags,
        bundle: values.bundle,
        lineClasses: Object.fromEntries(values.lineClasses.map((name, index) => [index, name || null])),
        fields: { ...mapValues(now.fields, () => null), ...fieldsOf(values) },
      }),
  });
}

/** Only adds: what is left empty stays as each record has it. */
export function labelMany(records: string[]): void {
  openForm<Values>({
    title: t('labels.edit'),
    size: 600,
    initial: { class: '', tags: [], bundle: '', lineClasses: [], fields: [] },
    Fields: ({ form }) => <LabelFields form={form} lines={[]} />,
    needsCtrlEnter: true,
    send: (values) =>
      write('labels.set', {
        records,
        class: orUndefined(values.class),
        addTags: values.tags,
        bundle: orUndefined(values.bundle),
        fields: fieldsOf(values),
      }),
  });
}
