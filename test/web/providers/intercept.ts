import { readFileSync } from 'node:fs';
import path from 'node:path';

export const NUMBERS = {
  ok: '4242424242424242',
  declined: '4000000000000002',
  threeDSecure: '4000002760003184',
};

const script = (name: string) =>
  ['frames.js', name]
    .map((file) => `{${readFileSync(path.join(__dirname, file), 'utf8')}}`)
    .join('\n');

const FIELDS = `<body style="margin:0"><input aria-label="Card number" placeholder="Card number" style="border:0;font-size:16px">
<script>onmessage = async ({ data }) => {
  const body = JSON.stringify({ ...data, number: document.querySelector('input').value });
  parent.postMessage(await (await fetch('/tokens', { method: 'POST', body })).json(), '*');
}</script>`;
const BANK = `<body style="background:#fff"><button onclick="parent.postMessage(true, '*')">Complete</button>
<button onclick="parent.postMessage(false, '*')">Fail</button>`;

/**
 * Answers, inside the browser, all that a page asks of a provider's hosts, with tokens from that
 * provider's stand-in server. Any other request to the outside is aborted and noted.
 */
export function providerInBrowser(server) {
  const state = { isDown: false, asked: [], tokenized: [], wallets: [], strays: [] };
  const tokenFor = ({ number, ...details }) => {
    const kind = Object.keys(NUMBERS).find((name) => NUMBERS[name] === number);
    if (kind) state.tokenized.push(details);
    return kind ? server.tokens[kind]() : null;
  };
  const walletFor = (charge) => {
    state.wallets.push(charge);
    return (server.tokens.wallet ?? server.tokens.ok)();
  };
  const json = (answer) => (request) => ({
    body: JSON.stringify(answer(JSON.parse(request.postData()))),
    headers: { 'access-control-allow-origin': '*' },
  });
  const file = (contentType, body) => () => ({ contentType, body });
  const answers = {
    'js.stripe.com/endive/stripe.js': file('text/javascript', script('stripe.js')),
    'js.stripe.com/fields': file('text/html', FIELDS),
    'js.stripe.com/tokens': json(tokenFor),
    'hooks.stripe.com/bank': file('text/html', BANK),
    'api.stripe.com/wallet': json(walletFor),
    'api.stripe.com/answer': json(({ clientSecret, isApproved }) =>
      server.authenticate(clientSecret, isApproved),
    ),
    'sandbox.web.squarecdn.com/v1/square.js': file('text/javascript', script('square.js')),
    'sandbox.web.squarecdn.com/fields': file('text/html', FIELDS),
    'sandbox.web.squarecdn.com/tokens': json(tokenFor),
    'pci-connect.squareupsandbox.com/wallet': json(walletFor),
    'pci-connect.squareupsandbox.com/verify': json(({ source }) => server.verifyBuyer(source)),
    'acs.bank.example/challenge': file(
      'text/html',
      '<script>parent.postMessage("verified", "*")</script>',
    ),
  };

  const prepare = (page) =>
    page.context().route(
      ({ hostname }) => hostname !== '127.0.0.1',
      (route, request) => {
        const { host, pathname } = new URL(request.url());
        const answer = answers[host + pathname];
        (answer ? state.asked : state.strays).push(host + pathname);
        return answer && !state.isDown ? route.fulfill(answer(request)) : route.abort();
      },
    );
  return Object.assign(state, { prepare });
}

export const typeCard = (within, number: string) =>
  within.frameLocator('iframe[title=Card]').getByLabel('Card number').fill(number);
