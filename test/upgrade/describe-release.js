// Prints the names and schemas that the built Hotpass in a folder has, but does not serve over HTTP.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

const folder = process.argv[2];
const load = (file) => import(pathToFileURL(`${folder}/dist/${file}.js`));
const { z } = createRequire(`${folder}/`)('zod');

function commandsOf(command, parents = []) {
  const words = [...parents, command.name()];
  const { options, registeredArguments: operands } = command;
  const flags = options.flatMap((option) => {
    const value = option.required ? ' VALUE' : '';
    const names = [option.long, option.short].filter(Boolean).map((name) => name + value);
    return [...names, ...(option.argChoices ?? []).map((choice) => `${option.long} ${choice}`)];
  });
  const own = {
    takes: [...flags, ...operands.map((_operand, index) => `operand ${index + 1}`)],
    needs: [
      ...options.filter(({ mandatory }) => mandatory).map(({ long }) => long),
      ...operands.flatMap(({ required }, index) => (required ? `operand ${index + 1}` : [])),
    ],
  };
  const subcommands = command.commands.map((each) => commandsOf(each, words));
  return Object.assign({ [words.join(' ')]: own }, ...subcommands);
}

/** Stands for the activities' dependencies, however deep. No activity is run. */
const unused = new Proxy({}, { get: () => unused });
const { createActivities } = await load('activities/index');
const { clientFrameSchema } = await load('gateway/frames');
console.log(
  JSON.stringify({
    commands: commandsOf((await load('cli/program')).createProgram()),
    clientFrames: z.toJSONSchema(clientFrameSchema, { io: 'input' }),
    settings: (await load('platform/config')).SETTING_NAMES,
    workflows: Object.keys(await load('workflows/index')),
    activities: Object.keys(createActivities(unused)),
  }),
);
