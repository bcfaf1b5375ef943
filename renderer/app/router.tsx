import { createRootRoute, createRoute, createRouter, type AnyRoute, type AnyRouter } from '@tanstack/react-router';
import { Suspense, useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { mapValues } from '#shared/records';
import DashboardPage from '../pages/dashboard/DashboardPage.tsx';
import { useDesk } from './desk-state.ts';
import { ErrorPage, MissingPage } from './ErrorPage.tsx';
import { Frame } from './Frame.tsx';
import { documentPaths, history, paymentPaths, withQuery, type Query } from './navigation.ts';
import { useArrivals } from './queries.ts';

const PRELOAD_AFTER_MS = 700;

type Pages = Record<string, () => Promise<{ default: ComponentType }>>;

/** The same pages below each of several addresses. */
function under(sections: string[], shared: Pages): Pages {
  return Object.fromEntries(
    sections.flatMap((section) => Object.entries(shared).map(([path, load]) => [`${section}${path}`, load])),
  );
}

const pages: Pages = {
  // It comes with the frame, so that the first figures wait for no second file.
  '/': async () => ({ default: DashboardPage }),
  '/journal': () => import('../pages/journal/JournalPage.tsx'),
  '/journal/$id': () => import('../pages/journal/EntryPage.tsx'),
  '/journal/$id/edit': () => import('../pages/journal/EditEntryPage.tsx'),
  '/record/$kind': () => import('../pages/record/RecordPage.tsx'),
  ...under(Object.values(documentPaths), {
    '': () => import('../pages/documents/DocumentsPage.tsx'),
    '/new': () => import('../pages/documents/NewDocumentPage.tsx'),
    '/$id': () => import('../pages/documents/DocumentPage.tsx'),
    '/$id/edit': () => import('../pages/documents/EditDocumentPage.tsx'),
  }),
  ...under(Object.values(paymentPaths), {
    '': () => import('../pages/payments/PaymentsPage.tsx'),
    '/new': () => import('../pages/payments/NewPaymentPage.tsx'),
    '/$id': () => import('../pages/payments/PaymentPage.tsx'),
  }),
  '/items': () => import('../pages/items/ItemsPage.tsx'),
  '/items/$id': () => import('../pages/items/StockCardPage.tsx'),
  '/items/adjustments/new': () => import('../pages/items/NewAdjustmentPage.tsx'),
  '/items/adjustments/$id': () => import('../pages/items/AdjustmentPage.tsx'),
  '/payroll': () => import('../pages/payroll/PayrollPage.tsx'),
  '/payroll/runs/$id': () => import('../pages/payroll/RunPage.tsx'),
  '/payroll/employees/$id': () => import('../pages/payroll/EmployeePage.tsx'),
  '/bank': () => import('../pages/bank/BankPage.tsx'),
  '/documents': () => import('../pages/attachments/AttachmentsPage.tsx'),
  '/documents/$id': () => import('../pages/attachments/AttachmentPage.tsx'),
  '/clients': () => import('../pages/clients/ClientsPage.tsx'),
  '/search': () => import('../pages/search/SearchPage.tsx'),
  '/budgets': () => import('../pages/labels/BudgetsPage.tsx'),
  '/tasks': () => import('../pages/tasks/TasksPage.tsx'),
  '/assets': () => import('../pages/assets/AssetsPage.tsx'),
  '/assets/$id': () => import('../pages/assets/AssetPage.tsx'),
  '/schedules': () => import('../pages/schedules/SchedulesPage.tsx'),
  '/schedules/new': () => import('../pages/schedules/EditSchedulePage.tsx'),
  '/schedules/$id': () => import('../pages/schedules/SchedulePage.tsx'),
  '/schedules/$id/edit': () => import('../pages/schedules/EditSchedulePage.tsx'),
  '/currencies': () => import('../pages/currencies/CurrenciesPage.tsx'),
  '/reports/trade/$report': () => import('../pages/reports/TradeReportsPage.tsx'),
  '/contacts': () => import('../pages/contacts/ContactsPage.tsx'),
  '/reports/$report': () => import('../pages/reports/ReportsPage.tsx'),
  '/statements': () => import('../pages/reports/StatementsPage.tsx'),
  '/tax/month': () => import('../pages/tax/TaxMonthPage.tsx'),
  '/tax/spt': () => import('../pages/spt/SptPage.tsx'),
  '/tax/calculators': () => import('../pages/tax/CalculatorsPage.tsx'),
  '/accounts': () => import('../pages/accounts/AccountsPage.tsx'),
  '/templates': () => import('../pages/templates/TemplatesPage.tsx'),
  '/templates/$id': () => import('../pages/templates/TemplatePage.tsx'),
  '/opening-balances': () => import('../pages/periods/OpeningBalancesPage.tsx'),
  '/import': () => import('../pages/imports/ImportPage.tsx'),
  '/periods': () => import('../pages/periods/PeriodsPage.tsx'),
  '/audit': () => import('../pages/audit/AuditPage.tsx'),
  '/settings': () => import('../pages/settings/SettingsPage.tsx'),
};

/**
 * Draws a page again when the language changes, without losing what is typed in it. It also does so when what the page
 * waited for arrives, since React itself would keep an empty page up for 300 ms.
 */
function followingDesk(Page: ComponentType): () => ReactNode {
  return function DeskFollower() {
    useDesk();
    useArrivals();
    return (
      <Suspense>
        <Page />
      </Suspense>
    );
  };
}

interface LazyPage {
  load(): Promise<ComponentType>;
  component(): ReactNode;
}

/** Empty until its code is here. The router's own way keeps the last page up meanwhile, and that would take the keys. */
function lazyPage(fetchCode: Pages[string]): LazyPage {
  let loaded: ComponentType | undefined;
  const load = async (): Promise<ComponentType> => {
    const { default: Page } = await fetchCode();
    return (loaded ??= followingDesk(Page));
  };
  return {
    load,
    component: function Lazy() {
      const [{ Page, error }, setState] = useState<{ Page?: ComponentType; error?: unknown }>({ Page: loaded });
      useEffect(() => {
        if (Page) return;
        load().then(
          (arrived) => setState({ Page: arrived }),
          (reason: unknown) => setState({ error: reason }),
        );
      }, [Page]);
      if (error) throw error;
      return Page ? <Page /> : null;
    },
  };
}

const lazyPages = mapValues(pages, lazyPage);

/** Fetches the other pages' code once the first is up, so that no later click waits for it. */
async function preload(): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, PRELOAD_AFTER_MS));
  // A page that fails here is tried again when it is opened.
  for (const { load } of Object.values(lazyPages)) await load().catch(() => undefined);
}

/** One for each opened book, so that no page of the last book is drawn in the next. */
export function createBookRouter(): AnyRouter {
  const root = createRootRoute({ component: followingDesk(Frame) });
  const routes: AnyRoute[] = Object.entries(lazyPages).map(([path, { component }]) =>
    createRoute({ getParentRoute: () => root, path, component }),
  );
  void preload();
  return createRouter({
    routeTree: root.addChildren(routes),
    history,
    // Filters are plain text. The default would read "2025" as a number and write it back in quotes.
    parseSearch: (search) => Object.fromEntries(new URLSearchParams(search)),
    stringifySearch: (search) => withQuery('', search as Query),
    defaultRemountDeps: ({ params }) => params,
    defaultErrorComponent: ErrorPage,
    defaultNotFoundComponent: MissingPage,
  });
}
