import 'graphiql/style.css';
import './explorer.css';
import { GraphiQL, type GraphiQLProps } from 'graphiql';
import { createRoot } from 'react-dom/client';
import { ignoreSecondTaps } from '../../shared/theme/second-tap.js';

// Not translated: for programmers, as is the explorer itself.
const FIRST_QUERY = `# Menus are public. For orders, stock and reports, put a token under Headers:
# { "Authorization": "Bearer TOKEN" }
{
  locations(first: 5) {
    nodes { id name }
  }
}
`;

const fetcher: GraphiQLProps['fetcher'] = async (operation, options) => {
  const response = await fetch('/v1/graphql', {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', ...options?.headers },
    body: JSON.stringify(operation),
    signal: AbortSignal.timeout(30_000),
  });
  return (await response.json()) as object;
};

const [page, root] = [document.getElementById('page'), document.getElementById('root')];
// Its dialogs look for the nonce under this name.
Object.assign(window, { __webpack_nonce__: page?.dataset.nonce });
ignoreSecondTaps();
if (root)
  createRoot(root).render(
    <GraphiQL
      fetcher={fetcher}
      defaultQuery={FIRST_QUERY}
      defaultEditorToolsVisibility="headers"
    />,
  );
