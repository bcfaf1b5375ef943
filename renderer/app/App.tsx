import { MantineProvider } from '@mantine/core';
import { useColorScheme } from '@mantine/hooks';
import { Notifications } from '@mantine/notifications';
import { QueryClientProvider } from '@tanstack/react-query';
import { RouterProvider } from '@tanstack/react-router';
import { useEffect, useState, type ReactNode } from 'react';
import type { DeskState } from '#shared/desk';
import { NeracaError, type ErrorData } from '#shared/errors';
import { WelcomePage } from '../pages/welcome/WelcomePage.tsx';
import { closeAllDialogs, Dialogs } from '../ui/dialogs.tsx';
import { showError } from '../ui/toasts.tsx';
import { menuActions } from './book-actions.tsx';
import { onDeskEvent } from './client.ts';
import { useDeskSnapshot } from './desk-state.ts';
import { ErrorPage, Guarded } from './ErrorPage.tsx';
import { queryClient } from './queries.ts';
import { createBookRouter } from './router.tsx';
import { cssVariables, theme } from './theme.ts';

function OpenBook({ openError }: DeskState): ReactNode {
  const [router] = useState(createBookRouter);
  // A dialog about one book must not outlive it.
  useEffect(() => closeAllDialogs, []);
  // Compared as text, so that the same failure is not announced again with each change of state.
  const failure = openError && JSON.stringify(openError);
  useEffect(() => {
    if (failure) showError(new NeracaError(JSON.parse(failure) as ErrorData));
  }, [failure]);
  return <RouterProvider router={router} />;
}

function Screen({ state }: { state: DeskState }): ReactNode {
  useEffect(() => onDeskEvent((event) => event.type === 'menu' && menuActions[event.command]()), []);
  return state.book ? <OpenBook key={state.book.path} {...state} /> : <WelcomePage />;
}

export function App(): ReactNode {
  const snapshot = useDeskSnapshot();
  const systemScheme = useColorScheme(undefined, { getInitialValueInEffect: false });
  const chosen = snapshot && 'state' in snapshot ? snapshot.state.theme : 'auto';
  return (
    <MantineProvider
      theme={theme}
      cssVariablesResolver={cssVariables}
      forceColorScheme={chosen === 'auto' ? systemScheme : chosen}
    >
      <QueryClientProvider client={queryClient}>
        <Notifications position="bottom-center" containerWidth={380} limit={3} />
        {snapshot &&
          ('state' in snapshot ? (
            <Guarded resetKey={snapshot.state.book?.path ?? ''}>
              <Screen state={snapshot.state} />
            </Guarded>
          ) : (
            <ErrorPage error={new NeracaError(snapshot.error)} />
          ))}
        <Dialogs />
      </QueryClientProvider>
    </MantineProvider>
  );
}
