import { Alert, Button, Group, Paper, SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatLongDay, formatMonth } from '#shared/dates';
import { sen, toDecimal } from '#shared/money';
import { isOpenRun, payTotalLabels, runTitle } from '#shared/payroll';
import { call } from '../../app/client.ts';
import { go, leaveFor, paths, useParameter } from '../../app/navigation.ts';
import { useLoaded } from '../../app/queries.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { Stat } from '../../ui/Amount.tsx';
import { ExportButton } from '../../ui/exports.tsx';
import { Findings } from '../../ui/Findings.tsx';
import { write } from '../../ui/forms.tsx';
import { MoreMenu } from '../../ui/menus.tsx';
import { Empty, Page } from '../../ui/Page.tsx';
import { askToDelete, askToVoid } from '../../ui/questions.tsx';
import { attempt } from '../../ui/toasts.tsx';
import { editLines } from './lines-dialog.tsx';
import { Payslips } from './Payslips.tsx';
import { correctMonth, editRun, type Run } from './run-dialogs.tsx';
import { Dues, RunFiles } from './RunOutputs.tsx';
import { RunStatus } from './Runs.tsx';

function NextStep(run: Run): ReactNode {
  const { id, version, status, isStale, findings } = run;
  if (!isOpenRun(run)) return null;
  const step = status === 'DRAFT' || isStale ? 'calculate' : status === 'CALCULATED' ? 'approve' : 'post';
  return (
    <Button
      disabled={step !== 'calculate' && findings.some(({ blocks }) => blocks)}
      onClick={() => attempt(() => write(`payroll.${step}`, { id, version }))}
    >
      {t(`payroll.step.${step}`)}
    </Button>
  );
}

function Actions(run: Run): ReactNode {
  const { id, version, status, date, entry } = run;
  const [name, isOpen] = [say(runTitle(run)), isOpenRun(run)];
  const reverse = (redo: boolean): void =>
    askToVoid({
      title: t('journal.voidTitle', { number: name }),
      message: t('payroll.voidMessage'),
      confirmLabel: t(redo ? 'payroll.redo' : 'payroll.void'),
      reversalDate: date,
      act: async (answer) => go(paths.run((await write('payroll.void', { id, redo, ...answer })).id)),
    });
  return (
    <>
      <MoreMenu
        actions={[
          isOpen && [t('payroll.edit'), () => editRun(run)],
          entry !== null && [t('documents.seeEntry'), () => go(paths.entry(entry))],
          [t('common.history'), () => go(paths.audit({ record: id }))],
          status === 'POSTED' && [t('payroll.redo'), () => reverse(true)],
          status === 'POSTED' && [t('payroll.void'), () => reverse(false)],
          isOpen && [
            t('common.delete'),
            () =>
              askToDelete(name, () => call('payroll.delete', { id, version }).then(() => leaveFor(paths.payroll()))),
          ],
        ]}
      />
      {isOpen && (
        <Button variant="default" onClick={() => editLines(id)}>
          {t('payroll.ownLines')}
        </Button>
      )}
      {status === 'POSTED' && (
        <ExportButton variant="filled" operation="payroll.payslipPdf" input={{ id, language: currentLanguage() }}>
          {t('payroll.payslips')}
        </ExportButton>
      )}
      <NextStep {...run} />
    </>
  );
}

function Staleness(run: Run): ReactNode {
  const { isStale, status, earlierChange } = run;
  if (!isStale)
    return (
      earlierChange && (
        <Text size="sm" c="dimmed">
          {t('payroll.unaffected', { month: formatMonth(earlierChange, currentLanguage()) })}
        </Text>
      )
    );
  return (
    <Alert color="red" py="sm">
      <Group justify="space-between" wrap="nowrap">
        <Text size="sm">{t(status === 'POSTED' ? 'payroll.stalePosted' : 'payroll.staleOpen')}</Text>
        {status === 'POSTED' && (
          <Button variant="default" size="compact-sm" flex="none" onClick={() => attempt(() => correctMonth(run))}>
            {t('payroll.correct')}
          </Button>
        )}
      </Group>
    </Alert>
  );
}

export default function RunPage(): ReactNode {
  const run = useLoaded('payroll.get', { id: useParameter('id') });
  const { status, date, notes, voidReason, findings } = run;
  return (
    <Page
      title={say(runTitle(run))}
      intro={[formatLongDay(date, currentLanguage()), notes, voidReason].filter(Boolean).join(' · ')}
      back={{ to: paths.payroll(), label: t('nav.payroll') }}
      badge={<RunStatus {...run} />}
      actions={<Actions {...run} />}
    >
      <Staleness {...run} />
      <Findings findings={findings} title={t('payroll.blocked')} onMend={({ id }) => go(paths.employee(id))} />
      {status === 'DRAFT' ? (
        <Paper>
          <Empty title={t('payroll.notCalculated')} hint={t('payroll.notCalculatedHint')} />
        </Paper>
      ) : (
        <>
          {status === 'POSTED' ? (
            <SimpleGrid cols={2} spacing={14}>
              <Dues period={run.period} />
              <RunFiles {...run} />
            </SimpleGrid>
          ) : (
            <SimpleGrid cols={4} spacing={14}>
              <Stat label={say(payTotalLabels.netPay)} value={run.netPay} />
              <Stat label="PPh 21" value={run.pph21} />
              <Stat label="BPJS" value={toDecimal(sen(run.bpjsEmployer) + sen(run.bpjsEmployee))} />
              <Stat label={t('payroll.cost')} value={toDecimal(sen(run.earnings) + sen(run.bpjsEmployer))} />
            </SimpleGrid>
          )}
          <Payslips run={run} />
        </>
      )}
    </Page>
  );
}
