import type { ReactNode } from 'react';
import { documentFamilies, documentKinds, sides, type WrittenKind } from '#shared/trade';
import { paths, useFilters } from '../../app/navigation.ts';
import { useLoaded } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { Page } from '../../ui/Page.tsx';
import type { DocumentSeed } from './document-values.ts';
import { DocumentForm } from './DocumentForm.tsx';
import { useKind, type Document } from './kinds.ts';

/** Without what belongs to the one document: its dates, numbers and rates. */
export function copyOf(document: Document): DocumentSeed {
  const {
    contact,
    lines,
    notes,
    currency,
    pricesIncludeTax,
    discount,
    discountPercent,
    facility,
    buyerCollectsPpn,
    isPpnCreditable,
  } = document;
  return {
    contact,
    lines,
    notes,
    currency,
    pricesIncludeTax,
    discount,
    discountPercent,
    facility,
    buyerCollectsPpn,
    isPpnCreditable,
  };
}

function Copy({ kind, id }: { kind: WrittenKind; id: string }): ReactNode {
  return <DocumentForm kind={kind} start={copyOf(useLoaded(`${documentFamilies[kind]}.get`, { id }))} />;
}

function CreditFor({ kind, id }: { kind: WrittenKind; id: string }): ReactNode {
  const original = useLoaded(`${documentFamilies[sides[documentKinds[kind].side].debt]}.get`, { id });
  const { rate, taxRate, finalConsumer } = original;
  return (
    <DocumentForm
      kind={kind}
      start={{
        ...copyOf(original),
        notes: null,
        discount: undefined,
        lines: original.lines.map((line) => ({ ...line, discount: undefined })),
        buyerCollectsPpn: null,
        original: original.id,
        rate,
        taxRate,
        finalConsumer,
      }}
    />
  );
}

export default function NewDocumentPage(): ReactNode {
  const kind = useKind();
  const [{ copy, original, contact }] = useFilters();
  return (
    <Page title={t(`${kind}.new`)} back={{ to: paths.documents(kind), label: t(`${kind}.list`) }}>
      {copy ? (
        <Copy kind={kind} id={copy} />
      ) : original ? (
        <CreditFor kind={kind} id={original} />
      ) : (
        <DocumentForm kind={kind} start={{ contact }} />
      )}
    </Page>
  );
}
