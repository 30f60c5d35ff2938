import '@fontsource-variable/inter/wght.css';
import '@mantine/core/styles.css';
import './base.css';
import {
  colorsTuple,
  createTheme,
  MantineProvider,
  type SegmentedControlProps,
} from '@mantine/core';
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { Component, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import type { PageData } from '../../../api/pages/page-data.js';
import { ApiError } from '../api/client.js';
import { rich } from '../words/translate.js';
import { ignoreSecondTaps } from './second-tap.js';
import { UndecidedChange } from './undecided-change.js';

const USUAL_ACCENT = '#c2410c';

/** Starts a screen with the data that the server wrote into its page. */
export function mount(screen: (data: never) => ReactNode): void {
  const [source, root] = [document.getElementById('page'), document.getElementById('root')];
  // Not translated: it is for programmers.
  if (!source || !root) throw new Error('This page was not served by Hotpass.');
  const data = JSON.parse(source.textContent) as Partial<PageData>;
  const Screen = screen as (props: typeof data) => ReactNode;
  const { nonce = '' } = source.dataset;
  // Mantine's scroll lock looks for the nonce under this name.
  Object.assign(window, { __webpack_nonce__: nonce });

  const theme = createTheme({
    // Not translated: CSS.
    fontFamily: '"Inter Variable", system-ui, sans-serif',
    colors: { accent: colorsTuple(data.location?.accent ?? USUAL_ACCENT) },
    primaryColor: 'accent',
    autoContrast: true,
    luminanceThreshold: 0.18,
    defaultRadius: 'md',
    cursorType: 'pointer',
    respectReducedMotion: true,
    headings: { fontWeight: '750' },
    components: {
      // Full-width segments have little room to spare on a phone.
      SegmentedControl: {
        styles: (_theme: unknown, { fullWidth }: SegmentedControlProps) => ({
          label: fullWidth ? { paddingInline: 6 } : {},
        }),
      },
    },
  });
  const queries = new QueryClient({
    defaultOptions: {
      queries: {
        retry: (count, error) => count < 3 && !(error instanceof ApiError && error.isFinal),
      },
      mutations: { networkMode: 'always' },
    },
  });
  const scheme = document.documentElement.dataset.mantineColorScheme === 'dark' ? 'dark' : 'light';

  ignoreSecondTaps();
  createRoot(root).render(
    <MantineProvider theme={theme} forceColorScheme={scheme} getStyleNonce={() => nonce}>
      <QueryClientProvider client={queries}>
        <LastResort>
          <Screen {...data} />
        </LastResort>
        <UndecidedChange />
      </QueryClientProvider>
    </MantineProvider>,
  );
}

/** A screen that has broken must say so. Blank, it would look like a quiet evening. */
class LastResort extends Component<{ children: ReactNode }> {
  override state = { isBroken: false };

  static getDerivedStateFromError(): object {
    return { isBroken: true };
  }

  override render(): ReactNode {
    return this.state.isBroken ? <Broken /> : this.props.children;
  }
}

export function Broken(): ReactNode {
  return (
    <p className="banner" role="alert">
      {rich('This screen has stopped working. <link>Reload it</link>.', {
        link: (words) => (
          <a href={location.href} onClick={() => location.reload()}>
            {words}
          </a>
        ),
      })}
    </p>
  );
}
