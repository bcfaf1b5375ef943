// The open lines, one after another, by keyboard.

import { Box, Button, Group, Kbd, Paper, SimpleGrid, Stack, Text, UnstyledButton } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import { useEffect, useRef, useState, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { formatDay, formatLongDay } from '#shared/dates';
import { defined } from '#shared/errors';
import { useFilters } from '../../app/navigation.ts';
import { useAccounts, usePaged } from '../../app/queries.ts';
import { currentLanguage, sayNotice, t } from '../../locales/index.ts';
import { Amount } from '../../ui/Amount.tsx';
import { Dimmed } from '../../ui/columns.tsx';
import { Waiting } from '../../ui/DataTable.tsx';
import { ErrorAlert } from '../../ui/ErrorAlert.tsx';
import { emptyList, SearchFilter } from '../../ui/filters.tsx';
import { write } from '../../ui/forms.tsx';
import { TextButton } from '../../ui/menus.tsx';
import { Card, Empty, FigureRow } from '../../ui/Page.tsx';
import { withProgress } from '../../ui/progress.tsx';
import { StatusBadge } from '../../ui/StatusBadge.tsx';
import { attempt, showDone } from '../../ui/toasts.tsx';
import { bookLines, findMatch, type OpenLine, type Send } from './match-dialogs.tsx';
import { editRule, ruleFrom } from './rule-dialog.tsx';

type Suggestion = OpenLine['suggestions'][number];
type Command = [key: string, label: string, act: () => void];

function Confidence({ isSure, confidence }: Suggestion): ReactNode {
  return (
    <StatusBadge tone={isSure ? 'good' : confidence >= 70 ? 'waiting' : 'quiet'}>
      {isSure ? t('bank.sure') : `${confidence}%`}
    </StatusBadge>
  );
}

function LineRow({
  line,
  isCurrent,
  isMarked,
  onClick,
}: {
  line: OpenLine;
  isCurrent: boolean;
  isMarked: boolean;
  onClick(event: MouseEvent): void;
}): ReactNode {
  const {
    id,
    date,
    description,
    amount,
    suggestions: [best],
  } = line;
  const row = useRef<HTMLDivElement>(null);
  useEffect(() => void (isCurrent && row.current?.scrollIntoView({ block: 'nearest' })), [isCurrent]);
  return (
    <div
      ref={row}
      id={id}
      role="option"
      aria-selected={isMarked}
      data-current={isCurrent || undefined}
      className="bank-line"
      onClick={onClick}
    >
      <span className="figure">{formatDay(date).slice(0, 5)}</span>
      <Text size="sm" truncate>
        {description}
      </Text>
      <Amount value={amount} />
      <span>{isMarked && <IconCheck size={15} />}</span>
      <Text size="xs" c="dimmed" truncate>
        {best?.label ?? t('bank.noSuggestion')}
      </Text>
      <span>{best && <Confidence {...best} />}</span>
    </div>
  );
}

function LinePanel({
  line,
  marked,
  commands,
  accept,
}: {
  line: OpenLine;
  marked: number;
  commands: Command[];
  accept(suggestion: Suggestion): void;
}): ReactNode {
  const { date, amount, description, suggestions } = line;
  return (
    <Paper p="md" pos="sticky" top={14}>
      <Stack gap="xs">
        <FigureRow strong label={formatLongDay(date, currentLanguage())}>
          <Amount value={amount} />
        </FigureRow>
        <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
          {description}
        </Text>
        {marked > 0 && <Dimmed>{t('bank.marked', { count: marked })}</Dimmed>}
        {suggestions.map((suggestion, index) => (
          <UnstyledButton key={index} className="suggestion" onClick={() => accept(suggestion)}>
            <Kbd size="xs">{index === 0 ? 'Enter' : index + 1}</Kbd>
            <Box flex={1} miw={0}>
              <Text size="sm" fw={550} lineClamp={2}>
                {suggestion.label}
              </Text>
              <Text size="xs" c="dimmed">
                {sayNotice(suggestion.reason)}
              </Text>
            </Box>
            <Confidence {...suggestion} />
          </UnstyledButton>
        ))}
        <SimpleGrid cols={2} spacing={6}>
          {commands.map(([key, label, act]) => (
            <Button
              key={key}
              variant="default"
              size="xs"
              justify="space-between"
              aria-label={label}
              rightSection={<Kbd size="xs">{key}</Kbd>}
              onClick={act}
            >
              {label}
            </Button>
          ))}
        </SimpleGrid>
        <Text size="xs" c="dimmed">
          {t('bank.keys')}
        </Text>
      </Stack>
    </Paper>
  );
}

/** Unless the user is typing, or in a dialog. */
function focusList(): void {
  if (!document.querySelector('input:focus, [role=dialog]'))
    document.querySelector<HTMLElement>('.bank-lines')?.focus({ preventScroll: true });
}

function Worklist({
  account,
  lines,
  onEnd,
  undo,
  onDone,
}: {
  account: string;
  lines: OpenLine[];
  onEnd?(): void;
  undo(): void;
  onDone(line: string): void;
}): ReactNode {
  const [[position, setPosition], [markedIds, setMarked], accounts] = [
    useState(0),
    useState<string[]>([]),
    useAccounts(),
  ];
  const index = Math.min(position, lines.length - 1);
  const [line, marked] = [defined(lines[index]), lines.filter(({ id }) => markedIds.includes(id))];
  const chosen = marked.length > 0 ? marked : [line];
  // A key that is pressed before the list is read again must not hit the line that has just gone.
  const [isBusy, setBusy] = useState(false);
  const finish = async (work: Promise<Reply<'bank.match'>>): Promise<void> => {
    setBusy(true);
    const { items } = await work.finally(() => setBusy(false));
    onDone(defined(items[0]).id);
    setMarked([]);
    setTimeout(focusList);
  };
  const send: Send = (match) => finish(write('bank.match', match));
  const accept = (suggestion: Suggestion | undefined): void =>
    suggestion ? attempt(() => send(suggestion.match)) : bookLines(chosen, accounts, send);
  const mark = ({ id }: OpenLine): void =>
    setMarked(markedIds.includes(id) ? markedIds.filter((other) => other !== id) : [...markedIds, id]);
  const commands: Command[] = [
    ['N', t('bank.book'), () => bookLines(chosen, accounts, send)],
    ['C', t('bank.find'), () => findMatch(chosen, send)],
    ['A', t('bank.newRule'), () => editRule(ruleFrom(line, account))],
    ['X', t('bank.ignore'), () => attempt(() => finish(write('bank.ignore', { lines: chosen.map(({ id }) => id) })))],
  ];
  const keys: Partial<Record<string, () => void>> = {
    ARROWDOWN: () => (index + 1 < lines.length ? setPosition(index + 1) : onEnd?.()),
    ARROWUP: () => setPosition(Math.max(0, index - 1)),
    ENTER: () => accept(marked.length > 0 ? undefined : line.suggestions[0]),
    ' ': () => mark(line),
    Z: undo,
    ...Object.fromEntries(line.suggestions.map((suggestion, at) => [at + 1, () => accept(suggestion)])),
    ...Object.fromEntries(commands.map(([key, , act]) => [key, act])),
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const act = event.ctrlKey || event.metaKey || event.altKey ? undefined : keys[event.key.toUpperCase()];
    if (act) event.preventDefault();
    if (!isBusy) act?.();
  };
  useEffect(focusList, []);
  return (
    <Box display="grid" style={{ gridTemplateColumns: 'minmax(0, 3fr) minmax(0, 2fr)', gap: 14, alignItems: 'start' }}>
      <Paper
        className="bank-lines"
        role="listbox"
        aria-multiselectable
        aria-label={t('bank.openLines')}
        aria-activedescendant={line.id}
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        {lines.map((each, at) => (
          <LineRow
            key={each.id}
            line={each}
            isCurrent={at === index}
            isMarked={marked.includes(each)}
            onClick={({ ctrlKey, metaKey }) => (ctrlKey || metaKey ? mark(each) : setPosition(at))}
          />
        ))}
      </Paper>
      <LinePanel line={line} marked={marked.length} commands={commands} accept={accept} />
    </Box>
  );
}

export function Matching({ account }: { account: string }): ReactNode {
  const [[{ search }], [done, setDone]] = [useFilters(), useState<string[]>([])];
  const { items, first, error, loadMore } = usePaged('bank.suggestions', { account, search });
  if (!items || !first) return error ? <ErrorAlert error={error} /> : <Waiting />;
  const undo = (): void => {
    const id = done.at(-1);
    setDone(done.slice(0, -1));
    if (id) attempt(() => write('bank.unmatch', { id }));
  };
  const acceptSure = async (): Promise<void> =>
    showDone(
      t(
        'bank.accepted',
        await withProgress(t('bank.acceptSure'), (ticket) => write('bank.acceptSure', { account }, { ticket })),
      ),
    );
  const sure = items.filter(({ suggestions }) => suggestions[0]?.isSure).length;
  return (
    <>
      <Group gap="xs">
        <SearchFilter label={t('bank.searchLines')} />
        <Button ml="auto" variant="default" disabled={done.length === 0} onClick={undo}>
          {t('bank.undo')}
        </Button>
        <Button disabled={(sure === 0 && !loadMore) || Boolean(search)} onClick={() => attempt(acceptSure)}>
          {`${t('bank.acceptSure')} (${sure}${loadMore ? '+' : ''})`}
        </Button>
      </Group>
      {items.length > 0 ? (
        <Worklist
          account={account}
          lines={items}
          onEnd={loadMore}
          undo={undo}
          onDone={(id) => setDone((before) => [...before, id])}
        />
      ) : (
        <Paper>{emptyList({ search }, <Empty title={t('bank.allMatched')} hint={t('bank.allMatchedHint')} />)}</Paper>
      )}
      {loadMore && <TextButton onClick={loadMore}>{t('common.loadMore')}</TextButton>}
      {first.pending.length > 0 && (
        <Card title={t('bank.pendingTitle')}>
          {first.pending.map(({ description, amount }, index) => (
            <FigureRow key={index} label={<Dimmed>{description}</Dimmed>}>
              <Amount value={amount} />
            </FigureRow>
          ))}
        </Card>
      )}
    </>
  );
}
