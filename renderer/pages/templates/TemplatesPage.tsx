import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { templateGroups } from '#shared/contracts/templates';
import { go, keyIn, paths, useFilters } from '../../app/navigation.ts';
import { useAccounts, usePaged } from '../../app/queries.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { Dimmed, menuColumn } from '../../ui/columns.tsx';
import type { Action } from '../../ui/menus.tsx';
import { PagedTable } from '../../ui/DataTable.tsx';
import { ExportButton } from '../../ui/exports.tsx';
import { ChoiceFilter, emptyList, optionsOf, SearchFilter } from '../../ui/filters.tsx';
import { write } from '../../ui/forms.tsx';
import { Link } from '../../ui/Link.tsx';
import { Empty, Page } from '../../ui/Page.tsx';
import { askToDelete } from '../../ui/questions.tsx';

type Template = Reply<'templates.get'>;

function actionsFor({ id, name }: Template): Action[] {
  return [
    [t('templates.use'), () => go(paths.record('template', { template: id }))],
    [t('common.edit'), () => go(paths.template(id))],
    [t('common.delete'), () => askToDelete(name, () => write('templates.delete', { id }))],
  ];
}

export default function TemplatesPage(): ReactNode {
  const [filters] = useFilters();
  const filter = { search: filters.search, group: keyIn(templateGroups, filters.group) };
  const list = usePaged('templates.list', filter);
  const names = new Map(useAccounts().map(({ id, name }) => [id, name]));
  const accountsOn = (side: string, { lines, slots }: Template): ReactNode => {
    const named = lines
      .filter((line) => line.side === side)
      .map(({ account, slot }) => names.get(account ?? slots.find(({ key }) => key === slot)?.account ?? '') ?? '…');
    return <Dimmed>{named.join(', ')}</Dimmed>;
  };
  const actions = (
    <>
      <ExportButton operation="templates.export" input={{ ...filter, language: currentLanguage() }} />
      <Button onClick={() => go(paths.newTemplate)}>{t('templates.new')}</Button>
    </>
  );
  return (
    <Page title={t('nav.templates')} intro={t('templates.intro')} actions={actions}>
      <Group gap="xs">
        <SearchFilter label={t('templates.search')} />
        <ChoiceFilter
          name="group"
          width={190}
          label={t('templates.group')}
          all={t('templates.allGroups')}
          options={optionsOf(templateGroups)}
        />
      </Group>
      <PagedTable
        label={t('nav.templates')}
        list={list}
        empty={emptyList(filter, <Empty title={t('templates.empty')} hint={t('templates.emptyHint')} />)}
        onOpen={({ id }) => go(paths.template(id))}
        columns={[
          {
            header: t('common.name'),
            cell: ({ id, name, group }) => (
              <>
                <Link to={paths.template(id)}>{name}</Link>
                <Text size="xs" c="dimmed">
                  {say(templateGroups[group])}
                </Text>
              </>
            ),
            width: 330,
          },
          { header: t('common.debit'), cell: (template) => accountsOn('DEBIT', template) },
          { header: t('common.credit'), cell: (template) => accountsOn('CREDIT', template) },
          menuColumn(actionsFor),
        ]}
      />
    </Page>
  );
}
