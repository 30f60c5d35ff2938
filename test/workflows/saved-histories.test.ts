import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { DefaultLogger, Runtime } from '@temporalio/worker';
import * as workflows from '../../workflows/index.js';
import { replayWithEffects } from './effects.js';
import { FOLDER, replay } from './recording.js';

const FILES = readdirSync(FOLDER);
const read = (file: string) => JSON.parse(readFileSync(file, 'utf8'));
const histories = FILES.map((file) => ({ workflowId: file, history: read(`${FOLDER}/${file}`) }));
const effectsFileOf = (file: string) => `${__dirname}/effects/${file}`;
let runs;

beforeAll(async () => {
  Runtime.install({
    logger: new DefaultLogger('ERROR'),
    telemetryOptions: { logging: { filter: { core: 'ERROR', other: 'ERROR' } } },
  });
  runs = await replayWithEffects(histories);
  if (!process.env.RECORD_HISTORIES) return;
  for (const file of FILES.filter((each) => !existsSync(effectsFileOf(each)))) {
    const lines = runs[file].effects.map((effect) => JSON.stringify(effect));
    writeFileSync(effectsFileOf(file), `[\n${lines.join(',\n')}\n]\n`);
  }
});

// Today's code may add fields. It may not change or drop one that the recording release wrote.
test.each(FILES)('%s replays with the same arguments, states and result', (file) => {
  expect(runs[file].error).toBeUndefined();
  expect(runs[file].effects).toMatchObject(read(effectsFileOf(file)));
});

test('every workflow has a saved history', () => {
  const types = histories.map(
    ({ history }) => history.events[0].workflowExecutionStartedEventAttributes.workflowType.name,
  );

  expect(new Set(types)).toEqual(new Set(Object.keys(workflows)));
});

test('a history that the code would not have written fails to replay', async () => {
  const saved = readFileSync(`${FOLDER}/cancelled-after-the-charge.json`, 'utf8');
  const altered = JSON.parse(saved.replace('"releasePayment"', '"capturePayment"'));

  await expect(replay(altered)).rejects.toThrow(/nondeterminism/i);
});
