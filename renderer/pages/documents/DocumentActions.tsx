import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { isPpn } from '#shared/line-taxes';
import { documentFamilies, documentKinds, sides, type WrittenKind } from '#shared/trade';
import { call } from '../../app/client.ts';
import { go, leaveFor, paths } from '../../app/navigation.ts';
import { useOperation } from '../../app/queries.ts';
import { currentLanguage, t } from '../../locales/index.ts';
import { ExportButton } from '../../ui/exports.tsx';
import { write } from '../../ui/forms.tsx';
import { MoreMenu, type Action } from '../../ui/menus.tsx';
import { ask, askToDelete, askToVoid } from '../../ui/questions.tsx';
import { attempt } from '../../ui/toasts.tsx';
import { editFaktur } from '../tax/mending.tsx';
import { applyCredit, askToWriteOff } from '../payments/credit-dialogs.tsx';
import { recordPayment } from '../payments/PaymentDialog.tsx';
import type { Document } from './kinds.ts';

interface ActionsProps {
  kind: WrittenKind;
  document: Document;
}

function PdfButton({ kind, document: { id } }: ActionsProps): ReactNode {
  return (
    <ExportButton operation={`${documentFamilies[kind]}.pdf`} input={{ id, language: currentLanguage() }}>
      PDF
    </ExportButton>
  );
}

export function DraftActions(props: ActionsProps): ReactNode {
  const { kind, document } = props;
  const { id, version, status, missing } = document;
  const family = documentFamilies[kind];
  const sendBack = (): void =>
    void ask({
      title: t('documents.reject'),
      message: t('documents.rejectMessage'),
      confirmLabel: t('documents.reject'),
      reasons: [],
      act: ({ reason }) => write(`${family}.reject`, { id, version, reason }),
    });
  const remove = (): void =>
    askToDelete(t(`${kind}.draft`).toLowerCase(), () =>
      call(`${family}.delete`, { id, version }).then(() => leaveFor(paths.documents(kind))),
    );
  const more: Action[] = [
    status === 'DRAFT'
      ? [t('documents.submit'), () => attempt(() => write(`${family}.submit`, { id, version }))]
      : [t('documents.reject'), sendBack],
    [t('common.delete'), remove],
  ];
  return (
    <>
      <MoreMenu actions={more} />
      <PdfButton {...props} />
      <Button variant={missing.length > 0 ? 'filled' : 'default'} onClick={() => go(paths.editDocument(kind, id))}>
        {t('common.edit')}
      </Button>
      {missing.length === 0 && (
        <Button onClick={() => attempt(() => write(`${family}.post`, { id, version }))}>
          {t(status === 'SUBMITTED' ? 'documents.approve' : `${documentKinds[kind].side}.post`)}
        </Button>
      )}
    </>
  );
}

function commonActions({ kind, document: { id, number, date, status } }: ActionsProps): Action[] {
  const isQuote = kind === 'QUOTE';
  const cancel = (): void =>
    askToVoid({
      title: t('journal.voidTitle', { number }),
      message: t(isQuote ? 'documents.voidQuoteMessage' : 'documents.voidMessage'),
      confirmLabel: t('documents.void'),
      reversalDate: isQuote ? undefined : date,
      act: ({ reason, reversalDate }) =>
        write(`${documentFamilies[kind]}.void`, { id, reason, reversalDate: reversalDate || undefined }),
    });
  return [
    [t('common.duplicate'), () => go(paths.newDocument(kind, { copy: id }))],
    status !== 'VOID' && status !== 'INVOICED' && [t('documents.void'), cancel],
  ];
}

export function QuoteActions(props: ActionsProps): ReactNode {
  const { id, status } = props.document;
  const answer = (given: 'ACCEPTED' | 'DECLINED'): Action =>
    ['APPROVED', 'ACCEPTED', 'DECLINED'].includes(status) &&
    status !== given && [
      t(`documents.mark.${given}`),
      () => attempt(() => write('quotes.answer', { id, status: given })),
    ];
  const convert = (): void =>
    attempt(async () => go(paths.document('INVOICE', (await write('quotes.convert', { id })).id)));
  return (
    <>
      <MoreMenu actions={[answer('ACCEPTED'), answer('DECLINED'), ...commonActions(props)]} />
      <PdfButton {...props} />
      {(status === 'APPROVED' || status === 'ACCEPTED') && <Button onClick={convert}>{t('documents.convert')}</Button>}
    </>
  );
}

/** Also for an advance, which has no page of its own. */
export function SettlingButtons({ document }: { document: Document }): ReactNode {
  const { kind, status, contact, currency } = document;
  const { side, nature } = documentKinds[kind];
  const isOpen = status === 'APPROVED' || status === 'PARTLY_PAID';
  const open =
    useOperation(`${sides[side].payments}.openItems`, isOpen && contact ? { contact } : null).data?.items ?? [];
  const others = open.filter((other) => other.currency === currency && documentKinds[other.kind].nature !== nature);
  if (!isOpen) return null;
  return (
    <>
      {others.length > 0 && (
        <Button variant="default" onClick={() => applyCredit(document, others)}>
          {t(nature === 'debt' ? 'payments.useCredit' : 'payments.applyTo')}
        </Button>
      )}
      <Button onClick={() => recordPayment(document)}>
        {t(nature === 'debt' ? 'payments.record' : 'payments.refund')}
      </Button>
    </>
  );
}

export function PostedActions(props: ActionsProps): ReactNode {
  const { kind, document } = props;
  const { id, status } = document;
  const { side, nature } = documentKinds[kind];
  const isStandingDebt = nature === 'debt' && status !== 'VOID';
  const more: Action[] = [
    isStandingDebt && [t(`${side}.makeCredit`), () => go(paths.newDocument(sides[side].credit, { original: id }))],
    isStandingDebt &&
      document.lines.some(({ tax }) => isPpn(tax)) && [t('tax.fakturDetails'), () => editFaktur(document)],
    isStandingDebt && [t('documents.repeat'), () => go(paths.newSchedule({ kind, copy: id }))],
    (status === 'APPROVED' || status === 'PARTLY_PAID') && [t('payments.writeOff'), () => askToWriteOff(document)],
    ...commonActions(props),
  ];
  return (
    <>
      <MoreMenu actions={more} />
      <PdfButton {...props} />
      <SettlingButtons document={document} />
    </>
  );
}
