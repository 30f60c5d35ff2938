import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { createProgram } from '../../cli/program.js';
import { readSettings } from '../../platform/config.js';
import { cleanUp, newFolder } from '../cli/local/machine.js';
import { environmentOf, MAKE_ENV, newDotEnv, read, ROOT, services } from './compose.js';

const CHART = 'deploy/helm/hotpass';
const compose = read('docker-compose.yml');
const all = Object.entries(services).map(([name, service]) => ({ name, ...service }));
const ours = all.filter(({ image }) => image === services.api.image);
const namesOf = (some) => some.map(({ name }) => name);
const found = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, one]) => one);
const dotEnv = newDotEnv();

afterEach(cleanUp);

describe('Compose', () => {
  test('waits only for services that exist, and can get that far', () => {
    const waits = all.flatMap(({ depends_on = {} }) => Object.entries(depends_on));
    expect(waits).not.toEqual([]);
    for (const [name, { condition }] of waits) {
      expect(services).toHaveProperty([name]);
      const can = services[name].healthcheck ? 'healthy' : 'completed_successfully';
      expect(`${name}: ${condition}`).toBe(`${name}: service_${can}`);
    }
  });

  test('checks the health of all that keeps running', () => {
    const lasting = all.filter(({ restart }) => !restart.startsWith('on-failure'));
    expect(namesOf(all.filter(({ healthcheck }) => healthcheck))).toEqual(namesOf(lasting));
  });

  test('exposes only the proxy', () => {
    expect(namesOf(all.filter((each) => each.ports ?? each.network_mode))).toEqual(['proxy']);
  });

  test('mounts only files that exist', () => {
    const files = found(compose, /[ ']\.\/([^:]+):/g);
    expect(files).toContain('deploy/compose/Caddyfile');
    expect(files.filter((file) => !existsSync(path.join(ROOT, file)))).toEqual([]);
  });

  test('has no default secret, and make-env.sh gives each a new value', () => {
    const uses = found(compose, /\$\{([^}]+)\}/g);
    expect(uses.filter((use) => !/^\w+:\?/.test(use))).toEqual([]);
    expect(new Set(uses.map((use) => use.split(':')[0]))).toEqual(new Set(Object.keys(dotEnv)));
    const literals = all
      .flatMap(({ environment = {} }) => Object.entries(environment))
      .filter(([name]) => /PASSWORD|PWD|SECRET|KEY|AUTH|MONGODB_URI|REDIS_URL/.test(name))
      .filter(([, value]) => !value.includes('${'));
    expect(literals).toEqual([]);

    const other = newDotEnv();
    expect(Object.keys(dotEnv).filter((name) => dotEnv[name] === other[name])).toEqual(['DOMAIN']);
  });

  test('make-env.sh keeps its file private, and never replaces one', async () => {
    const file = path.join(await newFolder(), '.env');
    const make = (domain) => spawnSync(MAKE_ENV, [domain, file], { encoding: 'utf8' });

    expect(make('https://a.example')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('such as'),
    });
    expect(make('a.example').status).toBe(0);
    expect(make('b.example').stderr).toContain('is there already');
    expect(read(file)).toContain('DOMAIN=a.example');
    expect(statSync(file).mode & 0o777).toBe(0o600);
  });

  test.each(namesOf(ours))('gives %s only real settings, and all that it needs', (name) => {
    const environment = environmentOf(name, dotEnv);
    const settings = readSettings(environment);
    expect(Object.keys(environment).filter((each) => !(each in settings))).toEqual([]);
  });
});

test('the chart gives only real settings', () => {
  const names = found(read(`${CHART}/templates/_pod.tpl`), /name: ([A-Z_]+)\b/g);
  const settings = found(read('platform/config.ts'), /^ {2}([A-Z_\d]+): /gm);

  expect(names).toContain('MONGODB_URI');
  expect(names.filter((name) => !settings.includes(name))).toEqual([]);
});

test('every command is a subcommand of hotpass, with options that it has', () => {
  const jobs = found(read(`${CHART}/templates/jobs.yaml`), /"args" \(list ([^)]+)\)/g);
  const roles = found(read(`${CHART}/templates/roles.yaml`), /\$role := list (.+) \}\}/g);
  const commands = [
    ...ours.map(({ command }) => command),
    ...jobs.map((job) => found(job, /"([^"]+)"/g)),
    ...found(roles[0], /"(\w+)"/g).map((role) => [role]),
    JSON.parse(found(read('Dockerfile'), /^CMD (.+)/gm)[0]),
  ];
  const known = createProgram().commands.flatMap((command) => [
    command.name(),
    ...command.options.map(({ long }) => `${command.name()} ${long}`),
  ]);
  const used = commands.flatMap(([name, ...flags]) => [name, ...flags.map((f) => `${name} ${f}`)]);

  expect(used).toEqual(expect.arrayContaining(['worker', 'migrate', 'invite --first']));
  expect(used.filter((each) => !known.includes(each))).toEqual([]);
});

test('every image is pinned, to the same version wherever it is used', () => {
  const values = ['.', 'charts/mongodb', 'charts/redis'].map((folder) =>
    read(`${CHART}/${folder}/values.yaml`),
  );
  const images = new Set([
    ...all.filter((service) => !ours.includes(service)).map(({ image }) => image),
    ...found(values.join('\n'), /image: (\S+)/g),
    ...found(read('Dockerfile'), /^FROM (?!base)(\S+)/gm),
  ]);

  expect([...images].filter((image) => !/:v?\d+\.\d+\.\d+|^postgres:\d+\.\d+/.test(image))).toEqual(
    [],
  );
  expect(new Set([...images].map((image) => image.split(':')[0])).size).toBe(images.size);
  expect(parse(read(`${CHART}/Chart.yaml`)).appVersion).toBe(
    JSON.parse(read('package.json')).version,
  );
});

test("the image's build is given every folder that it compiles", () => {
  const given = found(read('.dockerignore'), /^!(.+)/gm);
  const { include } = JSON.parse(read('tsconfig.json'));
  const settings = found(/SETTINGS = \[[^\]]+/.exec(read('scripts/build.mjs'))[0], /'(.+)'/g);

  expect(given).toEqual(expect.arrayContaining([...include, ...settings, 'web', 'bin']));
});

describe('the package', () => {
  let packed: string[];
  beforeAll(() => {
    const flags = ['--dry-run', '--json', '--ignore-scripts'];
    const { stdout } = spawnSync('npm', ['pack', ...flags], { cwd: ROOT, encoding: 'utf8' });
    packed = JSON.parse(stdout)[0].files.map((file) => file.path);
  });

  test('holds the command, the workflow bundle and every screen', () => {
    const manifest = JSON.parse(read('dist/web/manifest.json'));
    const screens = readdirSync(path.join(ROOT, 'web/screens'))
      .map((folder) => `web/screens/${folder}/main.tsx`)
      .filter((entry) => existsSync(path.join(ROOT, entry)));
    const assets = Object.values(manifest).flatMap(({ file, css = [] }) => [file, ...css]);
    const needed = [
      ...['bin/hotpass.js', 'dist/workflow-bundle.js', 'dist/web/manifest.json'],
      ...assets.map((file) => `dist/web/${file}`),
    ];

    expect(screens).not.toEqual([]);
    expect(Object.keys(manifest)).toEqual(expect.arrayContaining(screens));
    expect(needed.filter((file) => !packed.includes(file))).toEqual([]);
  });

  test('holds every file that its code names, and depends on every library that it loads', () => {
    const { dependencies } = JSON.parse(read('package.json'));
    const code = packed.filter((file) => /^(bin|dist\/(?!web\/)[^/]+)\/.*\.js$/.test(file));
    const missing = code.flatMap((file) => {
      const source = read(file);
      const files = found(source, /['"](\.\.?\/[^'"]+\.\w+)['"]/g);
      const libraries = found(
        source,
        /(?:^import .*from |^import |import\()['"]((?:@[\w-]+\/)?\w[\w.-]*)['"/]/gm,
      );
      return [
        ...files.filter((name) => !packed.includes(path.join(path.dirname(file), name))),
        ...libraries.filter((name) => !(name in dependencies)),
      ].map((name) => `${file}: ${name}`);
    });

    expect(code).toContain('dist/cli/main.js');
    expect(missing).toEqual([]);
  });
});
