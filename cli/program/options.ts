import { Option, type Command } from 'commander';
import { baseUrl, filled } from '../arguments.js';

export function withClientOptions(command: Command, defaultDataDir?: string): Command {
  return command
    .option('--data <dir>', 'the data folder of a running instance', filled, defaultDataDir)
    .addOption(
      new Option('--url <url>', 'the address of an instance, with a token in HOTPASS_TOKEN')
        .argParser(baseUrl)
        .conflicts('data'),
    )
    .option('--json', 'print the result as one JSON object');
}

export function encodingOption(): Option {
  return new Option('--encoding <name>', 'for files that are not Unicode, such as windows-1250');
}

export function dateOrderOption(): Option {
  return new Option('--date-order <order>', 'for dates such as 03/08/2019').choices(['dmy', 'mdy']);
}

export function decimalMarkOption(): Option {
  return new Option('--decimal-mark <mark>', 'for prices such as 1.250').choices(['.', ',']);
}
