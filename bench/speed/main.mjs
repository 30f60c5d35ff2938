// Prints one line of JSON for each measure. Each gets a fresh Hotpass, on loopback.
import path from 'node:path';
import { Option, program } from 'commander';
import { readPlan } from '../../dist/cli/replay/plan.js';
import { hardware } from '../support.mjs';
import { badgeSales } from './badges.mjs';
import { masterMenu } from './chain.mjs';
import { checkouts, COUNT, other, peer, stripe, WARM_UP } from './checkouts.mjs';
import { burst, cashSale, killedWorker, realistic } from './rush.mjs';
import { crowd, openOrders, wholeOrders } from './service.mjs';
import { storedOrders } from './stored.mjs';
import { tableRounds } from './tables.mjs';

const MEASURES = {
  checkouts,
  other,
  peer,
  stripe,
  realistic,
  cashSale,
  burst,
  killedWorker,
  wholeOrders,
  crowd,
  openOrders,
  storedOrders,
  masterMenu,
  tableRounds,
  badgeSales,
};
const absolute = (file) => path.resolve(file);

const options = program
  .name('npm run bench --')
  .requiredOption('--orders <file>', 'a log of orders, as for `hotpass replay`', absolute)
  .requiredOption('--menu <file>', 'their prices', absolute)
  .option('--peer <folder>', 'another system to measure, with a `run` of its own')
  .option('--other <folder>', 'another Hotpass to measure, installed and built')
  .option('--minutes <count>', 'how long whole orders are kept up', Number, 10)
  .addOption(new Option('--only <measures...>').choices(Object.keys(MEASURES)))
  .parse()
  .opts();

const plan = await readPlan(options.orders, {
  menu: options.menu,
  currency: 'GBP',
  count: COUNT + WARM_UP,
});
console.log(JSON.stringify({ hardware }));
for (const name of options.only ?? Object.keys(MEASURES))
  console.log(JSON.stringify({ [name]: await MEASURES[name](plan, options) }));
