import 'graphiql/style.css';
import './explorer.css';
import { GraphiQL, type GraphiQLProps } from 'graphiql';
import { createRoot } from 'react-dom/client';
import { ignoreSecondTaps } from '../../shared/theme/second-tap.js';

const [page, root] = [document.getElementById('page'), document.getElementById('root')];
// Not translated: for programmers, as is the explorer itself.
const { locationId = 'YOUR-LOCATION' } = JSON.parse(page?.textContent ?? '{}') as {
  locationId?: string;
};

// Not translated: GraphQL.
const FIRST_QUERY = `# A location's menu is public. For more, make an API key in the office
# and put it under Headers: { "Authorization": "Bearer KEY" }
{
  location(id: "${locationId}") {
    name
    menu { items { name price } }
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
